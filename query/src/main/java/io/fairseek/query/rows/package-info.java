/** Holds derived tuples in sorted runs, within a bound on memory. */
@NullMarked
package io.fairseek.query.rows;

import org.jspecify.annotations.NullMarked;
