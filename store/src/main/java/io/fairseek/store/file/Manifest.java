package io.fairseek.store.file;

import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One commit of an ordinary store.
 *
 * @param segments oldest first
 */
public record Manifest(List<SegmentFile> segments) implements Commit {
    /** The version of the file format that this release reads and writes. */
    public static final int FORMAT_VERSION = 1;

    static final String NAME = "fairseek.manifest";

    /** The manifest being written. Where there is no manifest yet, it marks the segments as a first build's. */
    static final String NEXT_NAME = "fairseek.manifest.next";

    /** "FAIRSEEK". */
    private static final Envelope ENVELOPE = new Envelope(0x4b45455352494146L);

    private static final int SEGMENT_BYTES = 2 * Long.BYTES;

    /** Far above any real manifest, since segments merge; it keeps a wrong file from filling the heap. */
    private static final int MOST_BYTES = 1 << 20;

    /** Reads the newest commit of the store in {@code folder}. */
    public static Manifest read(Path folder) {
        Path file = folder.resolve(NAME);
        try (InputStream in = Files.newInputStream(file)) {
            return decode(file, in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            if (Files.isRegularFile(folder)) {
                throw notAStore(folder, "it is a file, and a store is a folder");
            }
            if (!(e instanceof NoSuchFileException)) {
                throw new StorageException("read " + file, e);
            }
        }
        if (!Files.exists(folder)) {
            throw new InvalidInputException("no such store: " + folder);
        }
        refuseIfLost(folder);
        throw notAStore(folder, "nothing has been built in it");
    }

    /** Returns the error for a segment of this commit whose file is gone from {@code folder}. */
    public static DamagedStoreException missing(Path folder, SegmentFile segment) {
        return new DamagedStoreException(SegmentFile.path(folder, segment.id()), "it is missing");
    }

    /** Throws if {@code folder} has the segments of a commit, but no manifest. */
    static void refuseIfLost(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (SegmentFile.isSegment(file)
                        && !Files.exists(folder.resolve(NEXT_NAME))
                        && !Files.exists(folder.resolve(NAME))
                        && Files.exists(file)) {
                    throw new DamagedStoreException(folder.resolve(NAME), "it is missing");
                }
            }
        } catch (IOException e) {
            throw new StorageException("read " + folder, e);
        }
    }

    static InvalidInputException notAStore(Path folder, String reason) {
        return new InvalidInputException(folder + " is not a store: " + reason);
    }

    @Override
    public Path folderOf(int position, Path store) {
        return store;
    }

    byte[] encode() {
        return ENVELOPE.seal(segments.size() * SEGMENT_BYTES, body -> {
            for (SegmentFile segment : segments) {
                body.putLong(segment.id()).putLong(segment.bytes());
            }
        });
    }

    private static Manifest decode(Path file, byte[] content) {
        ByteBuffer body = ENVELOPE.open(file, content);
        if (body.remaining() % SEGMENT_BYTES != 0) {
            throw new DamagedStoreException(file, "it is not laid out as a manifest");
        }
        List<SegmentFile> segments = new ArrayList<>();
        while (body.hasRemaining()) {
            segments.add(new SegmentFile(body.getLong(), body.getLong()));
        }
        return new Manifest(segments);
    }
}
