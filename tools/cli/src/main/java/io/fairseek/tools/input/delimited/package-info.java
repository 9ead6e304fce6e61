/** Reads CSV, TSV and files of facts through FastCSV, after working out how they are laid out. */
@NullMarked
package io.fairseek.tools.input.delimited;

import org.jspecify.annotations.NullMarked;
