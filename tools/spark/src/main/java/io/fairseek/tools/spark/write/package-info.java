/** Routes rows to shards, builds those in tasks, and commits their list. */
@NullMarked
package io.fairseek.tools.spark.write;

import org.jspecify.annotations.NullMarked;
