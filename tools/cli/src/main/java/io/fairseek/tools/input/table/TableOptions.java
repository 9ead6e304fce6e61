package io.fairseek.tools.input.table;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How columns become a table. A column is named in any case, or by its position from 1.
 *
 * @param key the key column, or null to number the rows
 * @param keyType the declared type of the key, or that of the table being added to; null to infer it
 * @param columns the columns to index, or none for all
 * @param types the declared types, by column
 * @param splits the separators that cut cells into several values, by column
 * @param existing the fields of the table being added to, whose names, order and types are kept
 * @param vacant the names of those of them that are text only because they have no value to go by
 */
public record TableOptions(
        @Nullable String key,
        @Nullable KeyType keyType,
        List<String> columns,
        Map<String, FieldType> types,
        Map<String, String> splits,
        List<Field> existing,
        Set<String> vacant) {}
