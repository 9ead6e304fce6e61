package io.fairseek.index.commit;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.KeyType;
import io.fairseek.index.NameExistsException;
import io.fairseek.index.WriteMode;
import io.fairseek.index.catalog.Catalog;
import io.fairseek.index.catalog.Catalogs;
import io.fairseek.index.catalog.Draft;
import io.fairseek.index.catalog.Entry;
import io.fairseek.index.catalog.Kind;
import io.fairseek.index.catalog.Layer;
import io.fairseek.index.catalog.OpenSegment;
import io.fairseek.index.catalog.Stored;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextKeys;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.file.Disk;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.SegmentFile;
import io.fairseek.store.file.SegmentWriter;
import io.fairseek.store.file.StoreFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a store's one writer is making. For one thread, and one build at a time.
 *
 * <p>Builds share an open segment. It is sealed, and merged with its neighbours as their sizes ask, when something needs
 * to read it. Readers see none of this until {@link #commit} lists the sealed segments in a new manifest.
 */
public final class Transaction implements AutoCloseable {
    private final StoreFolder folder;
    private final SegmentPool pool;
    private final Workspace workspace;
    private Snapshot sealed;
    private @Nullable OpenSegment open;
    private @Nullable Draft draft;
    private long firstTextId;
    private boolean closed;

    private Transaction(Path path, StoreFolder folder, BuildOptions options) {
        this.folder = folder;
        this.pool = new SegmentPool(path);
        this.workspace = Workspace.of(options, folder.scratch());
        this.sealed = new Snapshot(pool, folder.committed());
    }

    /** Locks the store at {@code path}, which the first commit creates if it is absent. */
    public static Transaction open(Path path, BuildOptions options, Disk disk) {
        StoreFolder folder = StoreFolder.lock(path, disk);
        try {
            return new Transaction(path, folder, options);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /**
     * Returns the store with every finished change, committed or not, for the caller to release. It is readable until
     * the transaction closes. No build may be open.
     */
    public Snapshot snapshot() {
        requireIdle();
        orClose(this::seal);
        return new Snapshot(pool, sealed.manifest());
    }

    /** Returns what has {@code name} after every finished change, or null. It is readable until the next change. */
    public @Nullable Stored find(String name) {
        requireIdle();
        if (open != null && !open.hasRoomFor(name)) {
            orClose(this::seal);
        }
        return sealed.find(name);
    }

    /** Returns what has {@code name}, as {@link #find} does, and throws if nothing has. */
    public Stored require(String name) {
        Stored stored = find(name);
        if (stored == null) {
            throw new InvalidInputException(pool.folder() + " has nothing named " + name);
        }
        return stored;
    }

    /** Starts a layer of {@code name}. It must be finished or discarded before anything else is done here. */
    public Draft begin(String name, Kind kind, KeyType keyType, WriteMode mode) {
        Objects.requireNonNull(keyType, "keyType");
        Objects.requireNonNull(mode, "mode");
        if (name.isEmpty()) {
            throw new InvalidInputException("a " + kind + " needs a name that is not empty");
        }
        List<Layer> beneath = layersToKeep(find(name), kind, keyType, mode);
        draft = new Draft(name, kind, keyType, beneath, openSegment());
        return draft;
    }

    /** Has a store that is still empty number its text keys from {@code id}, as a shard does. */
    public void startTextIdsAt(long id) {
        firstTextId = id;
    }

    public void drop(String name) {
        require(name);
        openSegment().put(name, Entry.DROPPED);
    }

    /** Rewrites the store as one segment, without what has been deleted or replaced. */
    public void compact() {
        requireIdle();
        orClose(() -> {
            seal();
            mergeFrom(0, SegmentMerger::compact);
        });
    }

    /** Makes every finished change durable and visible, all at once. More changes may follow. */
    public void commit() {
        requireIdle();
        orClose(() -> {
            seal();
            folder.commit(sealed.manifest());
        });
    }

    /** Forgets what was not committed, and unlocks the store. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (folder;
                OpenSegment _ = open) {
            if (draft != null) {
                draft.discard();
            }
            pool.close();
        }
    }

    private static List<Layer> layersToKeep(@Nullable Stored existing, Kind kind, KeyType keyType, WriteMode mode) {
        if (existing == null || mode == WriteMode.REPLACE) {
            return List.of();
        }
        String name = existing.name();
        if (mode == WriteMode.CREATE) {
            throw new NameExistsException("the store already has a " + existing.kind() + " named " + name);
        }
        if (existing.kind() != kind) {
            throw new InvalidInputException(name + " is a " + existing.kind() + ", not a " + kind);
        }
        if (existing.keyType() != keyType) {
            throw new InvalidInputException("the " + kind + " " + name + " has " + existing.keyType() + " keys, not "
                    + keyType + ". A key type is fixed when a name is first built");
        }
        return existing.layers();
    }

    private OpenSegment openSegment() {
        if (open == null) {
            TextKeys known = sealed.segmentCount() == 0 ? new TextKeys(List.of(), firstTextId) : sealed.textKeys();
            open = new OpenSegment(folder.newSegment(), known, workspace);
        }
        return open;
    }

    private void seal() {
        OpenSegment segment = open;
        if (segment == null) {
            return;
        }
        if (segment.isEmpty()) {
            // Its file goes with the other leftovers, at the next commit or at the close.
            segment.close();
            open = null;
            return;
        }
        replaceFrom(sealed.segmentCount(), segment.finish());
        open = null;
        int bySize = MergePolicy.firstToMerge(sealed.manifest().segments());
        int first = segment.isWasteful() ? Math.min(bySize, sealed.segmentCount() - 1) : bySize;
        mergeFrom(first, merger -> merger.merge(first > 0));
    }

    private void mergeFrom(int first, Function<SegmentMerger, SegmentFile> method) {
        List<Catalog> all = sealed.catalogs().list();
        if (first < all.size()) {
            Catalogs inputs = new Catalogs(all.subList(first, all.size()));
            try (SegmentWriter sink = folder.newSegment()) {
                replaceFrom(first, method.apply(new SegmentMerger(inputs, sink, workspace)));
            }
        }
    }

    /** Puts {@code segment} in the place of the sealed ones from position {@code first} on. */
    private void replaceFrom(int first, SegmentFile segment) {
        // What was just written may rest on what was read from these.
        sealed.confirmIntact();
        List<SegmentFile> before = sealed.manifest().segments();
        List<SegmentFile> after = new ArrayList<>(before.subList(0, first));
        after.add(segment);
        Snapshot previous = sealed;
        sealed = new Snapshot(pool, new Manifest(after));
        previous.release();
        before.subList(first, before.size()).forEach(folder::discard);
    }

    private void requireIdle() {
        if (closed) {
            throw new IllegalStateException("the writer of " + pool.folder() + " is closed");
        }
        if (draft != null && draft.isOpen()) {
            throw new IllegalStateException("the build of " + draft.name() + " must be finished or discarded first");
        }
    }

    /** Runs a step that cannot be taken up again if it fails halfway. */
    private void orClose(Runnable step) {
        try {
            step.run();
        } catch (InternalError fault) {
            throw closeAfter(sealed.damaged(fault));
        } catch (RuntimeException e) {
            throw closeAfter(e);
        }
    }

    private RuntimeException closeAfter(RuntimeException failure) {
        try {
            close();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }
}
