/** Recognises numbers, dates, truth values and nulls in cells, without allocating. */
@NullMarked
package io.fairseek.tools.input.value;

import org.jspecify.annotations.NullMarked;
