/** The rows about sets. */
@NullMarked
package io.fairseek.tools.bench.sets;

import org.jspecify.annotations.NullMarked;
