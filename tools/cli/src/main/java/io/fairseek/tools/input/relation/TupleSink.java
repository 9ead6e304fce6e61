package io.fairseek.tools.input.relation;

/** Takes the tuples of a relation. Each is a key for every column in order, its weight if any, then {@link #endTuple}. */
public interface TupleSink {
    void key(int column, long key);

    void key(int column, String key);

    void weight(long weight);

    void weight(double weight);

    void endTuple();
}
