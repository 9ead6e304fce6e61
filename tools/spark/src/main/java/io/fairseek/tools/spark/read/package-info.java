/** Scans shards, with as much of a query pushed into the cursors as keeps its meaning. */
@NullMarked
package io.fairseek.tools.spark.read;

import org.jspecify.annotations.NullMarked;
