/** Reads Parquet files as rows, through Hardwood. */
@NullMarked
package io.fairseek.tools.input.parquet;

import org.jspecify.annotations.NullMarked;
