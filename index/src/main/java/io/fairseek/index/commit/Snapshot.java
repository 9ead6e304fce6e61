package io.fairseek.index.commit;

import io.fairseek.index.catalog.Catalog;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.file.Commit;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.ShardList;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One commit of a store, mapped and unchanging. It takes no lock and writes nothing. Safe to share between threads.
 *
 * <p>A snapshot counts its holders. Whoever is given one holds it, {@link #tryAcquire} adds a holder, and each holder
 * calls {@link #release} once. After the last, segments that no other snapshot shares are unmapped.
 */
public final class Snapshot {
    private final SegmentPool pool;
    private final Commit commit;
    private final Catalogs catalogs;
    private final TextKeys textKeys;
    private final Holders holders = new Holders();

    /** The snapshot that this one is a handle on, and holds once for all its own holders. */
    private final @Nullable Snapshot original;

    Snapshot(SegmentPool pool, Commit commit) {
        this.pool = pool;
        this.commit = commit;
        this.catalogs = new Catalogs(pool.acquire(commit), commit instanceof ShardList);
        this.textKeys = catalogs.textKeys();
        this.original = null;
    }

    private Snapshot(Snapshot original) {
        this.pool = original.pool;
        this.commit = original.commit;
        this.catalogs = original.catalogs;
        this.textKeys = original.textKeys;
        this.original = original;
    }

    /** Opens the newest commit of the store in {@code folder}, reading a page or two of each segment. */
    public static Snapshot open(Path folder) {
        return newest(new SegmentPool(folder), Commit.read(folder));
    }

    /**
     * Returns the newest commit, sharing segments with this one, or this very snapshot if it is still the newest. Either
     * way the caller holds the result, and still holds this one.
     */
    public Snapshot refresh() {
        Commit newest = Commit.read(pool.folder());
        return newest.equals(commit) && tryAcquire() ? this : newest(pool, newest);
    }

    /** Adds a holder, unless the last has already let go. */
    public boolean tryAcquire() {
        return holders.tryAdd();
    }

    public void release() {
        if (!holders.remove()) {
            return;
        }
        if (original == null) {
            pool.release(catalogs.list());
        } else {
            original.release();
        }
    }

    /**
     * Returns a handle on this snapshot, which the caller holds already. It counts holders of its own, so threads that use
     * different handles do not fight over one number.
     */
    public Snapshot newHandle() {
        holders.tryAdd();
        return new Snapshot(this);
    }

    /** Says whether the two are one snapshot, or handles on one. */
    @SuppressWarnings("ReferenceEquality") // Each snapshot has catalogs of its own.
    public boolean isSameAs(Snapshot other) {
        return catalogs == other.catalogs;
    }

    /**
     * Unmaps this snapshot and all that are related to it by {@link #refresh}, whoever holds them. Reading any of them
     * then throws {@link IllegalStateException}; releasing them is harmless.
     */
    public void closeAll() {
        pool.close();
    }

    public Path folder() {
        return pool.folder();
    }

    /** Returns what has exactly {@code name}, or null. */
    public @Nullable Stored find(String name) {
        return catalogs.find(name);
    }

    /** Returns everything whose name starts with {@code prefix}, in code point order, read as it is iterated. */
    public Iterable<Stored> list(String prefix) {
        // Not a lambda, whose first use would slow the start of a short process.
        return new Iterable<>() {
            @Override
            public Iterator<Stored> iterator() {
                return catalogs.startingWith(prefix, false);
            }
        };
    }

    /** Returns the tables by name, at a cost that does not depend on how many sets and relations there are. */
    public List<Stored> tables() {
        return catalogs.tables();
    }

    public TextKeys textKeys() {
        return textKeys;
    }

    /** Returns how many keys or tuples {@code stored} has. That may read all of it if it has several layers. */
    public long count(Stored stored) {
        return Formats.of(stored.kind()).count(stored.layers());
    }

    public int formatVersion() {
        return Manifest.FORMAT_VERSION;
    }

    public int segmentCount() {
        return catalogs.list().size();
    }

    /** Returns whether each segment is a shard, with keys of its own, rather than a change to those before it. */
    public boolean isSharded() {
        return catalogs.sharded();
    }

    /** Returns the size of all the segment files. */
    public long bytes() {
        long bytes = 0;
        for (SegmentFile file : commit.segments()) {
            bytes += file.bytes();
        }
        return bytes;
    }

    /** Checks every checksum and the structure of every layer, and throws {@link DamagedStoreException} on a fault. */
    public void verify() {
        Verifier.verify(catalogs);
        commit.verify(folder());
    }

    /** Throws if a file was cut short or unmapped. A query calls this before it trusts what it has read. */
    public void confirmIntact() {
        List<Catalog> list = catalogs.list();
        try {
            for (int i = 0; i < list.size(); i++) {
                list.get(i).segment().confirmIntact();
            }
        } catch (IllegalStateException unmapped) {
            pool.requireOpen();
            throw unmapped;
        }
    }

    /** Returns the error to throw for {@code fault}, which is how the JVM reports a mapped page that it cannot read. */
    public DamagedStoreException damaged(InternalError fault) {
        DamagedStoreException damage;
        try {
            confirmIntact();
            damage = new DamagedStoreException(folder(), "one of its files could not be read");
        } catch (DamagedStoreException named) {
            damage = named;
        }
        damage.addSuppressed(fault);
        return damage;
    }

    Manifest manifest() {
        return new Manifest(commit.segments());
    }

    Catalogs catalogs() {
        return catalogs;
    }

    /** A merge may remove a segment between the reading of a manifest and its opening. Then there is a newer one. */
    private static Snapshot newest(SegmentPool pool, Commit first) {
        for (Commit commit = first; ; ) {
            try {
                return new Snapshot(pool, commit);
            } catch (DamagedStoreException e) {
                Commit newer = Commit.read(pool.folder());
                if (newer.equals(commit)) {
                    throw e;
                }
                commit = newer;
            }
        }
    }
}
