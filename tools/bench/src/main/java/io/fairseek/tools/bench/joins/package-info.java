/** The rows about joins and recursion. */
@NullMarked
package io.fairseek.tools.bench.joins;

import org.jspecify.annotations.NullMarked;
