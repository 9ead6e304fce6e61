package io.fairseek.index.commit;

import io.fairseek.index.catalog.Catalog;
import io.fairseek.store.FairseekException;
import io.fairseek.store.StorageException;
import io.fairseek.store.file.Commit;
import io.fairseek.store.file.Manifest;
import io.fairseek.store.file.Segment;
import io.fairseek.store.file.SegmentFile;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The open segments of one store. Snapshots share them, and each is unmapped when its last snapshot is done. */
final class SegmentPool {
    private final Path folder;
    private final Map<Long, Shared> open = new HashMap<>();
    private boolean closed;

    private static final class Shared {
        final Catalog catalog;
        int snapshots;

        Shared(Catalog catalog) {
            this.catalog = catalog;
        }
    }

    SegmentPool(Path folder) {
        this.folder = folder;
    }

    Path folder() {
        return folder;
    }

    synchronized void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the store " + folder + " is closed");
        }
    }

    /** Takes a share in all the segments of {@code commit}, or in none if it throws. */
    synchronized List<Catalog> acquire(Commit commit) {
        requireOpen();
        List<Catalog> catalogs = new ArrayList<>();
        try {
            for (SegmentFile file : commit.segments()) {
                Shared shared = open.get(file.id());
                if (shared == null) {
                    shared = new Shared(map(commit.folderOf(catalogs.size(), folder), file));
                    open.put(file.id(), shared);
                }
                shared.snapshots++;
                catalogs.add(shared.catalog);
            }
            return catalogs;
        } catch (RuntimeException e) {
            release(catalogs);
            throw e;
        }
    }

    synchronized void release(List<Catalog> catalogs) {
        for (Catalog catalog : catalogs) {
            long id = catalog.segment().file().id();
            Shared shared = open.get(id);
            if (shared != null && --shared.snapshots == 0) {
                open.remove(id);
                catalog.segment().close();
            }
        }
    }

    /** Unmaps every segment, whoever is using it. */
    synchronized void close() {
        closed = true;
        for (Shared shared : open.values()) {
            shared.catalog.segment().close();
        }
        open.clear();
    }

    private static Catalog map(Path folder, SegmentFile file) {
        Segment segment;
        try {
            segment = Segment.open(folder, file);
        } catch (NoSuchFileException _) {
            throw Manifest.missing(folder, file);
        } catch (IOException e) {
            throw new StorageException("read a segment of " + folder, e);
        }
        try {
            return new Catalog(segment);
        } catch (RuntimeException e) {
            segment.close();
            throw e instanceof FairseekException ? e : segment.damaged("its catalog is not well formed");
        }
    }
}
