/** What a row of the benchmark table is made of, and what it is given to work with. */
@NullMarked
package io.fairseek.tools.bench.row;

import org.jspecify.annotations.NullMarked;
