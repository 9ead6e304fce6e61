/** The memory and temporary files that a build works in. */
@NullMarked
package io.fairseek.index.scratch;

import org.jspecify.annotations.NullMarked;
