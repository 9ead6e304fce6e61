package io.fairseek.tools.spark.lake;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.store.file.Shard;
import io.fairseek.store.file.ShardList;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lists of shards in a lake's folder. For the driver. */
public record Commits(Lake lake) {
    /** Reads the newest list, if there is one. */
    public Optional<ShardList> newest() {
        for (long generation = generation(); generation > 0; ) {
            String name = ShardList.PREFIX + generation;
            try (InputStream in = lake.open(name)) {
                return Optional.of(ShardList.read(lake.label(name), in));
            } catch (IOException e) {
                long failed = generation;
                generation = generation();
                if (generation == failed || !(e instanceof FileNotFoundException)) {
                    throw new StorageException("read " + lake.label(name), e);
                }
            }
        }
        return Optional.empty();
    }

    /** Throws if the folder holds anything that is not part of a sharded store, which no save mode may remove. */
    public void refuseForeign() {
        for (String name : names()) {
            if (!name.startsWith(ShardList.PREFIX) && Shard.generationOf(name).isEmpty() && !name.startsWith(".")) {
                throw new InvalidInputException(lake + " is not a sharded store: it holds other files, such as " + name
                        + ". Spark reads the stores that it wrote, and writes to a new or empty folder");
            }
        }
    }

    /**
     * Makes {@code list} the store's state in one step, unless another write has committed since this one began. The
     * {@code previous} shards stay until the next commit, for the queries that are reading them.
     */
    public void publish(ShardList list, List<Shard> previous) {
        String name = ShardList.PREFIX + list.generation();
        String draft = name + "." + UUID.randomUUID();
        try {
            lake.write(draft, new ByteArrayInputStream(list.encode()));
            if (generation() != list.generation() - 1 || !lake.claim(draft, name)) {
                throw new StorageException("cannot commit to " + lake
                        + ": another write committed while this one ran. Nothing of this one was kept; run it again");
            }
        } catch (IOException e) {
            throw new StorageException("commit to " + lake, e);
        } finally {
            lake.delete(draft);
        }
        sweep(list, previous);
    }

    /** Removes all else that was written for this generation or before. A later one's writer may be at work already. */
    private void sweep(ShardList list, List<Shard> previous) {
        Set<String> kept = Stream.concat(list.shards().stream(), previous.stream())
                .map(Shard::folder)
                .collect(Collectors.toSet());
        try {
            for (String name : lake.list(".")) {
                long listed = ShardList.generationOf(name.replaceFirst("(?<=\\d)\\..*", ""));
                boolean oldList = listed > 0 && listed < list.generation();
                if (oldList
                        || (Shard.generationOf(name).orElse(Long.MAX_VALUE) <= list.generation()
                                && !kept.contains(name))) {
                    lake.delete(name);
                }
            }
        } catch (IOException _) {
            // The commit has taken effect, and the next one sweeps again.
        }
    }

    private long generation() {
        return names().stream().mapToLong(ShardList::generationOf).max().orElse(0);
    }

    private List<String> names() {
        try {
            return lake.list(".");
        } catch (IOException e) {
            throw new StorageException("read " + lake, e);
        }
    }
}
