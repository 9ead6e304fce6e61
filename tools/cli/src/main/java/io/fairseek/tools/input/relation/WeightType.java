package io.fairseek.tools.input.relation;

/** What the weights of a relation's tuples are. */
public enum WeightType {
    NONE,
    INTEGER,
    FLOATING
}
