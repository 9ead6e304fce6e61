/** Maps Spark's columns and values to a table's fields and back. */
@NullMarked
package io.fairseek.tools.spark.row;

import org.jspecify.annotations.NullMarked;
