/** Moves shards and their lists between a Hadoop file system and local disks. */
@NullMarked
package io.fairseek.tools.spark.lake;

import org.jspecify.annotations.NullMarked;
