/** The form in which every format hands over its rows, before any type is known. */
@NullMarked
package io.fairseek.tools.input.row;

import org.jspecify.annotations.NullMarked;
