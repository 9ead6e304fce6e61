package io.fairseek.index.table.build;

/** The parts of a {@link io.fairseek.index.table.FieldHeader} that lead from a rank to its values. */
record CodeArrays(long codes, long starts, long sketch, long zones) {}
