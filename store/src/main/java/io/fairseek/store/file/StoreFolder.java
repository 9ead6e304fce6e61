package io.fairseek.store.file;

import io.fairseek.store.FairseekException;
import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A store's folder, held by its one writer. It only ever removes files that are named as its own are. */
public final class StoreFolder implements AutoCloseable {
    private static final String SCRATCH_NAME = "fairseek.tmp";
    private static final Set<String> OWN_NAMES =
            Set.of(Manifest.NAME, Manifest.NEXT_NAME, WriteLock.NAME, SCRATCH_NAME);

    private final Disk disk;
    private final Path folder;
    private final WriteLock lock;

    /** The folders that were made for this store, innermost first. */
    private final List<Path> created;

    private Manifest committed = new Manifest(List.of());

    private StoreFolder(Disk disk, Path folder, WriteLock lock, List<Path> created) {
        this.disk = disk;
        this.folder = folder;
        this.lock = lock;
        this.created = created;
    }

    /** Locks the store in {@code folder}, which may be absent or empty, and clears what a dead writer left. */
    public static StoreFolder lock(Path folder, Disk disk) {
        try {
            refuseForeign(folder);
            List<Path> created = createFolders(folder);
            StoreFolder store = new StoreFolder(disk, folder, WriteLock.acquire(folder), created);
            try {
                store.prepare();
            } catch (IOException | RuntimeException e) {
                store.close();
                throw e;
            }
            return store;
        } catch (IOException e) {
            throw new StorageException("write to " + folder, e);
        }
    }

    /** Returns the newest commit, which has no segments in a new store. */
    public Manifest committed() {
        return committed;
    }

    /** Returns a folder for temporary files, which goes away with this writer or the next. */
    public Path scratch() {
        return folder.resolve(SCRATCH_NAME);
    }

    /** Starts a segment, which is no part of the store until a commit lists it. */
    public SegmentWriter newSegment() {
        return new SegmentWriter(disk, folder, scratch());
    }

    /** Removes a segment that has been merged into another, unless the newest commit needs it. */
    public void discard(SegmentFile segment) {
        if (!committed.segments().contains(segment)) {
            tidy(() -> disk.delete(SegmentFile.path(folder, segment.id())));
        }
    }

    /** Makes {@code manifest} the store's state, durably. If this throws, the store has the old state or the new. */
    public void commit(Manifest manifest) {
        Path next = folder.resolve(Manifest.NEXT_NAME);
        try {
            for (SegmentFile segment : manifest.segments()) {
                if (!committed.segments().contains(segment)) {
                    disk.sync(SegmentFile.path(folder, segment.id()));
                }
            }
            try (OutputStream out = disk.create(next)) {
                out.write(manifest.encode());
            }
            disk.sync(next);
            disk.sync(folder);
            disk.rename(next, folder.resolve(Manifest.NAME));
            committed = manifest;
            disk.sync(folder);
            for (Path made : created) {
                disk.sync(made.resolve(".."));
            }
            created.clear();
        } catch (IOException e) {
            throw new StorageException("commit to " + folder, e);
        }
        tidy(this::removeUnlistedSegments);
    }

    /** Removes what was not committed, and the store itself if nothing ever was, and gives up the lock. */
    @Override
    public void close() {
        tidy(this::clear);
        tidy(lock::close);
    }

    private boolean exists() {
        return Files.exists(folder.resolve(Manifest.NAME));
    }

    private void prepare() throws IOException {
        if (exists()) {
            committed = Manifest.read(folder);
        } else {
            disk.create(folder.resolve(Manifest.NEXT_NAME)).close();
            disk.sync(folder);
        }
        tidy(this::removeUnlistedSegments);
        removeScratch();
        Files.createDirectory(scratch());
    }

    private void clear() throws IOException {
        removeScratch();
        if (exists()) {
            // Only the manifest on disk can say which side of a failed rename the store is on.
            committed = Manifest.read(folder);
        }
        removeUnlistedSegments();
        disk.delete(folder.resolve(Manifest.NEXT_NAME));
        if (!exists()) {
            disk.delete(folder.resolve(WriteLock.NAME));
            for (Path made : created) {
                disk.delete(made);
            }
        }
    }

    private void removeUnlistedSegments() throws IOException {
        List<Path> unlisted = new ArrayList<>(list(folder));
        unlisted.removeIf(file -> !SegmentFile.isSegment(file));
        committed.segments().forEach(segment -> unlisted.remove(SegmentFile.path(folder, segment.id())));
        if (!unlisted.isEmpty()) {
            // The manifest that no longer lists them must be durable first.
            disk.sync(folder);
        }
        for (Path file : unlisted) {
            disk.delete(file);
        }
    }

    private void removeScratch() throws IOException {
        if (Files.isDirectory(scratch(), LinkOption.NOFOLLOW_LINKS)) {
            for (Path file : list(scratch())) {
                disk.delete(file);
            }
        }
        disk.delete(scratch());
    }

    /** Refuses, before anything is written, a folder that is neither a sound store nor free to become one. */
    private static void refuseForeign(Path folder) throws IOException {
        if (Files.isRegularFile(folder) || Files.exists(folder.resolve(Manifest.NAME))) {
            Manifest.read(folder);
        } else if (ShardList.newestGeneration(folder) > 0) {
            throw ShardList.refusal(folder, "write", "Change it from Spark, or write to another folder");
        } else if (Files.exists(folder)) {
            Manifest.refuseIfLost(folder);
            for (Path file : list(folder)) {
                String name = file.getFileName().toString();
                if (!OWN_NAMES.contains(name) && !SegmentFile.isSegment(file) && !name.equals("lost+found")) {
                    throw Manifest.notAStore(
                            folder, "it holds other files, such as " + name + ". Build in a new or empty folder");
                }
            }
        }
    }

    private static List<Path> createFolders(Path folder) throws IOException {
        List<Path> absent = new ArrayList<>();
        for (Path path = folder; path != null && Files.notExists(path); path = path.getParent()) {
            absent.add(path);
        }
        Files.createDirectories(folder);
        return absent;
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void tidy(Chore chore) {
        try {
            chore.run();
        } catch (IOException | FairseekException _) {
            // The store is sound with or without its leftovers, and the next writer tries again.
        }
    }

    private interface Chore {
        void run() throws IOException;
    }
}
