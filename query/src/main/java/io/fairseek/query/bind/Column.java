package io.fairseek.query.bind;

import io.fairseek.index.Field;
import io.fairseek.index.table.TableField;
import org.jspecify.annotations.Nullable;

/**
 * What a query selects, groups by or aggregates.
 *
 * @param field its heading and type
 * @param values null for the key
 */
public record Column(Field field, @Nullable TableField values) {}
