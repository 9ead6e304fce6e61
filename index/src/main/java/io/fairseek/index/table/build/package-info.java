/** Writes the layers of a table, from rows or by merging other layers. */
@NullMarked
package io.fairseek.index.table.build;

import org.jspecify.annotations.NullMarked;
