package io.fairseek.tools.spark.write;

import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import io.fairseek.tools.spark.lake.Commits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.connector.write.BatchWrite;
import org.apache.spark.sql.connector.write.DataWriterFactory;
import org.apache.spark.sql.connector.write.PhysicalWriteInfo;
import org.apache.spark.sql.connector.write.Write;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/**
 * The driver's side of a write. Every attempt of a task writes folders of its own, and Spark reports one attempt for
 * each partition, so a failed, retried or speculative one is simply never listed.
 *
 * @param previous the shards of the commit before
 */
record ShardWrite(Job job, List<Shard> previous) implements Write, BatchWrite {
    /** What one task built, and the columns in which a key of those shards has several values. */
    record Built(List<Shard> shards, Set<String> lists) implements WriterCommitMessage {}

    @Override
    public String description() {
        return "fairseek " + job.lake();
    }

    /** Spark logs this, so it leaves out the shards. */
    @Override
    public String toString() {
        return description();
    }

    @Override
    public BatchWrite toBatch() {
        return this;
    }

    @Override
    public DataWriterFactory createBatchWriterFactory(PhysicalWriteInfo info) {
        return job;
    }

    /** Attempts cannot collide, and without the coordinator one that fails while it uploads can be retried. */
    @Override
    public boolean useCommitCoordinator() {
        return false;
    }

    @Override
    public void commit(WriterCommitMessage[] messages) {
        Map<Long, Shard> byNumber = new TreeMap<>();
        job.routes().shards().forEach(shard -> byNumber.put(shard.number(), shard));
        Set<String> lists = new HashSet<>();
        for (Built built : built(messages)) {
            lists.addAll(built.lists);
            for (Shard shard : built.shards) {
                Shard replaced = byNumber.put(shard.number(), shard);
                if (replaced != null && replaced.generation() == job.generation()) {
                    throw new IllegalStateException("Spark gave the keys of one shard to two tasks");
                }
            }
        }
        List<Shard> shards = new ArrayList<>(byNumber.values());
        requireDisjoint(shards);
        if (shards.isEmpty()) {
            try (ShardBuilder empty = ShardBuilder.starting(job, 0)) {
                shards.add(empty.finish());
            }
        }
        String note = job.layout().withLists(lists).encode();
        new Commits(job.lake()).publish(new ShardList(job.generation(), note, shards), previous);
    }

    /** A commit that threw may still have taken effect, so only the list can say what is unused. */
    @Override
    public void abort(WriterCommitMessage[] messages) {
        Set<Shard> listed = Set.copyOf(
                new Commits(job.lake()).newest().map(ShardList::shards).orElse(List.of()));
        built(messages).stream()
                .flatMap(built -> built.shards.stream())
                .filter(shard -> !listed.contains(shard))
                .forEach(shard -> job.lake().delete(shard.folder()));
    }

    private void requireDisjoint(List<Shard> shards) {
        for (int i = 1; i < shards.size(); i++) {
            Key last = Key.parse(job.layout().keyType(), shards.get(i - 1).last());
            if (last.compareTo(Key.parse(job.layout().keyType(), shards.get(i).first())) >= 0) {
                throw new IllegalStateException("Spark did not partition the rows by ranges of keys");
            }
        }
    }

    private static List<Built> built(WriterCommitMessage[] messages) {
        return Arrays.stream(messages)
                .filter(Objects::nonNull)
                .map(Built.class::cast)
                .toList();
    }
}
