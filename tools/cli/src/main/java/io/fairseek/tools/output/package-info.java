/** The formats that results are written in, and the files that take them. */
@NullMarked
package io.fairseek.tools.output;

import org.jspecify.annotations.NullMarked;
