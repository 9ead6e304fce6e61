package io.fairseek.tools.spark.read;

import io.fairseek.store.file.Shard;
import java.util.List;
import java.util.OptionalLong;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;

/** A scan with one partition for each shard. Its statistics are those of the whole store, and so upper bounds. */
record ShardScan(List<Shard> shards, Request request) implements Batch, SupportsReportStatistics {
    record Partition(Shard shard) implements InputPartition {}

    private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

    @Override
    public StructType readSchema() {
        return request.output().schema();
    }

    @Override
    public String description() {
        return request.description();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        return shards.stream().map(Partition::new).toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return request;
    }

    @Override
    public Statistics estimateStatistics() {
        return new Size(
                OptionalLong.of(shards.stream()
                        .mapToLong(shard -> shard.segment().bytes())
                        .sum()),
                OptionalLong.of(shards.stream().mapToLong(Shard::keys).sum()));
    }
}
