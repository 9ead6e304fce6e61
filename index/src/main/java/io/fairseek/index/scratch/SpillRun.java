package io.fairseek.index.scratch;

/** The bytes of a spill file from {@code start} up to {@code end}, as one {@link RunWriter} wrote them. */
public record SpillRun(SpillFile file, long start, long end) {}
