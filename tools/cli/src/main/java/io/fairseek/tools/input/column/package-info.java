/** Matches columns across files, infers their types from every row, and decodes their cells. */
@NullMarked
package io.fairseek.tools.input.column;

import org.jspecify.annotations.NullMarked;
