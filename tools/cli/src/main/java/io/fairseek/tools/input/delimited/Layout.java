package io.fairseek.tools.input.delimited;

/**
 * Where the rows of a delimited file are, and how they are written.
 *
 * @param linesAbove the lines before the header, or before the first row if there is none
 * @param trailingDelimiter whether rows may end in empty cells beyond the last column
 */
record Layout(Dialect dialect, int linesAbove, boolean header, boolean trailingDelimiter) {}
