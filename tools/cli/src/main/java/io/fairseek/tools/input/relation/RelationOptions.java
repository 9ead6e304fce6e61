package io.fairseek.tools.input.relation;

import io.fairseek.index.KeyType;
import io.fairseek.index.WeightType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How columns become a relation. A column is named in any case, or by its position from 1.
 *
 * @param columns the columns of a tuple, or none for all but the weight
 * @param weight the column of weights, or null
 * @param keyTypes none to infer them, one for every column alike, or one for each column
 * @param weightType that of the relation being added to; null to infer it
 * @param symmetric whether the columns will be swapped, and so must have one type
 */
public record RelationOptions(
        List<String> columns,
        @Nullable String weight,
        List<KeyType> keyTypes,
        @Nullable WeightType weightType,
        boolean symmetric) {}
