package io.fairseek.query;

import io.fairseek.index.KeyType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WeightType;
import java.util.List;

/** What one name in a store stands for. Immutable. {@link Store#count} gives the number of its keys or tuples. */
public sealed interface Description {
    /** Returns the name, as it was built. */
    String name();

    /** Returns the size on disk, without the text of text keys, which all the names of a store share. */
    long bytes();

    /** A set. */
    record OfSet(String name, KeyType keyType, long bytes) implements Description {}

    /** A table. {@link Store#fields} says more about what its fields hold. */
    record OfTable(String name, TableSchema schema, long bytes) implements Description {}

    /**
     * A relation.
     *
     * @param orders the stored column orders, with columns counted from 0
     */
    record OfRelation(String name, List<KeyType> columns, WeightType weights, List<List<Integer>> orders, long bytes)
            implements Description {}
}
