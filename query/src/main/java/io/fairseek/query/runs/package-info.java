/** Holds derived tuples in sorted runs, within a bound on memory. */
@NullMarked
package io.fairseek.query.runs;

import org.jspecify.annotations.NullMarked;
