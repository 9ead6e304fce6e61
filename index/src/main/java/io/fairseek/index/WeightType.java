package io.fairseek.index;

/** What each tuple of a relation carries beside its keys. */
public enum WeightType {
    /** Nothing. */
    NONE,
    /** A signed 64-bit integer. */
    INT,
    /** A double-precision floating-point number. */
    FLOAT
}
