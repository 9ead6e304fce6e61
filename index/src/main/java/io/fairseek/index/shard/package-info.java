/** Writing the shards of a sharded store, which only the Spark connector does. */
@NullMarked
package io.fairseek.index.shard;

import org.jspecify.annotations.NullMarked;
