package io.fairseek.tools.input.column;

/**
 * How the numbers or the dates of a column are written.
 *
 * @param description what a summary says about it, or "" if it is plain
 */
record Spelling(char decimalMark, boolean dayFirst, String description) {}
