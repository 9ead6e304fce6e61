/** Reads files as the typed rows of a table. */
@NullMarked
package io.fairseek.tools.input.table;

import org.jspecify.annotations.NullMarked;
