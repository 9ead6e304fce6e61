package io.fairseek.index.commit;

import io.fairseek.index.catalog.Catalog;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.SegmentFile;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One commit of a store, mapped and unchanging. It takes no lock and writes nothing. Safe to share between threads.
 *
 * <p>A snapshot counts its holders. Whoever is given one holds it, {@link #tryAcquire} adds a holder, and each holder
 * calls {@link #release} once. After the last, segments that no other snapshot shares are unmapped.
 */
public final class Snapshot {
    private final SegmentPool pool;
    private final Manifest manifest;
    private final Catalogs catalogs;
    private final TextKeys textKeys;
    private final AtomicInteger holders = new AtomicInteger(1);

    Snapshot(SegmentPool pool, Manifest manifest) {
        this.pool = pool;
        this.manifest = manifest;
        this.catalogs = new Catalogs(pool.acquire(manifest.segments()));
        this.textKeys = catalogs.textKeys();
    }

    /** Opens the newest commit of the store in {@code folder}, reading a page or two of each segment. */
    public static Snapshot open(Path folder) {
        return newest(new SegmentPool(folder), Manifest.read(folder));
    }

    /**
     * Returns the newest commit, sharing segments with this one, or this very snapshot if it is still the newest. Either
     * way the caller holds the result, and still holds this one.
     */
    public Snapshot refresh() {
        Manifest newest = Manifest.read(pool.folder());
        return newest.equals(manifest) && tryAcquire() ? this : newest(pool, newest);
    }

    /** Adds a holder, unless the last has already let go. */
    public boolean tryAcquire() {
        for (int count = holders.get(); count > 0; count = holders.get()) {
            if (holders.compareAndSet(count, count + 1)) {
                return true;
            }
        }
        return false;
    }

    public void release() {
        if (holders.decrementAndGet() == 0) {
            pool.release(catalogs.list());
        }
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
        return manifest.segments().size();
    }

    /** Returns the size of all the segment files. */
    public long bytes() {
        long bytes = 0;
        for (SegmentFile file : manifest.segments()) {
            bytes += file.bytes();
        }
        return bytes;
    }

    /** Checks every checksum and the structure of every layer, and throws {@link DamagedStoreException} on a fault. */
    public void verify() {
        Verifier.verify(catalogs);
    }

    /** Throws if a file was cut short under its mapping. A query calls this before it trusts what it has read. */
    public void confirmIntact() {
        List<Catalog> list = catalogs.list();
        for (int i = 0; i < list.size(); i++) {
            list.get(i).segment().confirmIntact();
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
        return manifest;
    }

    Catalogs catalogs() {
        return catalogs;
    }

    /** A merge may remove a segment between the reading of a manifest and its opening. Then there is a newer one. */
    private static Snapshot newest(SegmentPool pool, Manifest first) {
        for (Manifest manifest = first; ; ) {
            try {
                return new Snapshot(pool, manifest);
            } catch (DamagedStoreException e) {
                Manifest newer = Manifest.read(pool.folder());
                if (newer.equals(manifest)) {
                    throw e;
                }
                manifest = newer;
            }
        }
    }
}
