/** Reads JSON Lines and JSON arrays as rows. */
@NullMarked
package io.fairseek.tools.input.json;

import org.jspecify.annotations.NullMarked;
