package io.fairseek.query.join;

import java.util.List;

/** What a join needs of a relation: statistics to plan with, and a trie in any order of columns. Columns count from 0. */
public interface Relation {
    /** Names the relation when a join is explained. */
    String name();

    /** Returns whether the last level of its tries has weights that are to be multiplied in. */
    boolean isWeighted();

    /** Returns about how many tuples there are, and 0 only if there are none. */
    long size();

    /** Returns about how many different keys {@code column} holds. */
    long distinct(int column);

    /** Returns what it costs, in keys read, to come by a trie that starts with {@code columns}: 0 if there is one. */
    double orderingCost(List<Integer> columns);

    /** Opens one level for each of {@code columns}, in a trie that starts with them. It is built if need be. */
    List<Level> open(List<Integer> columns);
}
