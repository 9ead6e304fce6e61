/** Checks, warms and times the cases of a row. */
@NullMarked
package io.fairseek.tools.bench.timing;

import org.jspecify.annotations.NullMarked;
