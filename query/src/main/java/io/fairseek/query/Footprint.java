package io.fairseek.query;

/**
 * How one commit of a store lies on disk.
 *
 * @param formatVersion the version of the file format
 * @param segments the number of segment files
 * @param bytes their total size
 */
public record Footprint(int formatVersion, int segments, long bytes) {}
