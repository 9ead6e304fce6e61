package io.fairseek.store.file;

import io.fairseek.store.DamagedStoreException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The segments that make up one state of a store, whether it is ordinary or sharded. */
public sealed interface Commit permits Manifest, ShardList {
    /** Reads the newest commit of the store in {@code folder}. */
    static Commit read(Path folder) {
        ShardList shards = Files.exists(folder.resolve(Manifest.NAME)) ? null : ShardList.newest(folder);
        return shards == null ? Manifest.read(folder) : shards;
    }

    List<SegmentFile> segments();

    /** Returns the folder that holds the segment at {@code position}, given that of the {@code store}. */
    Path folderOf(int position, Path store);

    /** Checks the files that a reader has no need of, and throws {@link DamagedStoreException} on a fault. */
    default void verify(Path store) {}
}
