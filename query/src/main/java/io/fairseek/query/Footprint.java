package io.fairseek.query;

/**
 * How one commit of a store lies on disk.
 *
 * @param formatVersion the version of the file format
 * @param segments the number of segment files
 * @param bytes their total size
 * @param sharded whether Spark built the store, which makes each segment a shard
 */
public record Footprint(int formatVersion, int segments, long bytes, boolean sharded) {}
