/** Reads the keys of a set from a list of integers, a list of lines or a Roaring file. */
@NullMarked
package io.fairseek.tools.input.keys;

import org.jspecify.annotations.NullMarked;
