/** Tells which format a file is in. */
@NullMarked
package io.fairseek.tools.input.format;

import org.jspecify.annotations.NullMarked;
