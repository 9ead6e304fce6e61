package io.fairseek.tools.spark.lake;

import io.fairseek.query.Store;
import io.fairseek.store.LimitException;
import io.fairseek.store.file.Shard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Open shards. One on a local disk is mapped where it is, and any other is copied once, within a bound on the bytes of
 * all copies. The least recently used goes first, and none goes while it is being read. Safe to share.
 */
public final class ShardCache {
    /** Bounds the mappings, which also keep the space of local shards that a commit has removed. */
    private static final int MOST_SHARDS = 1024;

    private final long capacity;
    private final Duration patience;

    /** By place, least recently used first. A shard's place names its content, so no entry is ever stale. */
    private final Map<String, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    private long used;

    /** Makes a cache where a task waits for at most {@code patience} until others leave it room. */
    ShardCache(long capacity, Duration patience) {
        this.capacity = capacity;
        this.patience = patience;
    }

    /** Opens {@code shard}, which stays open until the result is closed. */
    public Lease open(Lake lake, Shard shard) {
        Entry entry = reserve(
                lake + "/" + shard.folder(),
                lake.local().isPresent() ? 0 : shard.segment().bytes());
        try {
            return new Lease(entry, entry.load(lake, shard));
        } catch (RuntimeException | Error e) {
            release(entry, true);
            throw e;
        }
    }

    private synchronized Entry reserve(String place, long bytes) {
        if (bytes > capacity) {
            throw full(place + " has " + bytes + " bytes");
        }
        long deadline = System.nanoTime() + patience.toNanos();
        while (!entries.containsKey(place) && !makeRoom(bytes)) {
            await(deadline, place);
        }
        Entry entry = entries.get(place);
        if (entry == null) {
            entry = new Entry(place, bytes);
            entries.put(place, entry);
            used += bytes;
        }
        entry.readers++;
        return entry;
    }

    private boolean makeRoom(long bytes) {
        for (Entry entry : List.copyOf(entries.values())) {
            boolean helps = (used + bytes > capacity && entry.bytes > 0) || entries.size() >= MOST_SHARDS;
            if (helps && entry.readers == 0) {
                entries.remove(entry.place);
                free(entry);
            }
        }
        return used + bytes <= capacity;
    }

    private void await(long deadline, String place) {
        long left = deadline - System.nanoTime();
        if (left <= 0) {
            throw full(place + " does not fit beside the shards that other tasks are reading");
        }
        try {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new LimitException("the task was interrupted while it waited for room for " + place);
        }
    }

    private synchronized void release(Entry entry, boolean suspect) {
        if (suspect) {
            entries.remove(entry.place, entry);
            entry.dropped = true;
        }
        if (--entry.readers == 0 && entry.dropped) {
            free(entry);
        }
        notifyAll();
    }

    private void free(Entry entry) {
        entry.unload();
        used -= entry.bytes;
    }

    private LimitException full(String problem) {
        return new LimitException(problem + ", and the executor's cache holds " + capacity + " bytes. Raise "
                + Machine.CACHE_SIZE + ", or write more shards");
    }

    /** One task's hold on an open shard. */
    public final class Lease implements AutoCloseable {
        private final Entry entry;
        private final Store store;
        private boolean suspect;
        private boolean closed;

        private Lease(Entry entry, Store store) {
            this.entry = entry;
            this.store = store;
        }

        public Store store() {
            return store;
        }

        /** Has the next task fetch the shard afresh, because this copy turned out to be damaged. */
        public void distrust() {
            suspect = true;
        }

        @Override
        public void close() {
            if (!closed) {
                closed = true;
                release(entry, suspect);
            }
        }
    }

    /** Its own lock guards the loading, so that one copy does not hold up other shards. The cache's guards the rest. */
    private static final class Entry {
        final String place;
        final long bytes;
        int readers;
        boolean dropped;

        private @Nullable Store store;
        private @Nullable Path copy;

        Entry(String place, long bytes) {
            this.place = place;
            this.bytes = bytes;
        }

        synchronized Store load(Lake lake, Shard shard) {
            if (store == null) {
                store = Store.open(lake.local().isPresent() ? inPlace(lake, shard) : fetch(lake, shard));
            }
            return store;
        }

        synchronized void unload() {
            if (store != null) {
                store.close();
            }
            if (copy != null) {
                Machine.remove(copy);
            }
        }

        private Path fetch(Lake lake, Shard shard) {
            unload();
            copy = Machine.newFolder();
            lake.download(shard, copy);
            return copy;
        }

        private static Path inPlace(Lake lake, Shard shard) {
            Path folder = lake.local().orElseThrow().resolve(shard.folder());
            if (!Files.exists(folder)) {
                throw lake.missing(shard);
            }
            shard.confirm(folder);
            return folder;
        }
    }
}
