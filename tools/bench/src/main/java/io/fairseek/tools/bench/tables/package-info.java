/** The rows about tables, on the flights of New York and on TPC-H. */
@NullMarked
package io.fairseek.tools.bench.tables;

import org.jspecify.annotations.NullMarked;
