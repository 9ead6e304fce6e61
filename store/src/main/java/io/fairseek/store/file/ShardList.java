package io.fairseek.store.file;

import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One commit of a sharded store. Each commit is a new file, and the one with the highest generation counts, because a
 * rename to a new name is the only atomic step that every file system of a cluster has.
 *
 * @param generation counts the commits from 1
 * @param note what the writer keeps for itself, such as the types that the columns have in Spark
 * @param shards by ascending key. They have the same one table, and no key in common
 */
public record ShardList(long generation, String note, List<Shard> shards) implements Commit {
    /** What the name of every list starts with. Its generation follows. */
    public static final String PREFIX = "fairseek.shards.";

    /** "FSSHARDS". */
    private static final Envelope ENVELOPE = new Envelope(0x5344524148535346L);

    /** Five numbers and the lengths of two texts. */
    private static final int SHARD_BYTES = 7 * Long.BYTES;

    /** Room for half a million shards; it keeps a wrong file from filling the heap. */
    private static final int MOST_BYTES = 1 << 26;

    private static final int MOST_DIGITS = 18;

    /** Returns the generation of the list in the file with {@code name}, or 0 if that is no list. */
    public static long generationOf(String name) {
        return name.startsWith(PREFIX) && name.substring(PREFIX.length()).matches("\\d{1," + MOST_DIGITS + "}")
                ? Long.parseLong(name.substring(PREFIX.length()))
                : 0;
    }

    /** Reads a list from {@code in}. Errors name it as {@code file}. */
    public static ShardList read(Path file, InputStream in) throws IOException {
        ByteBuffer body = ENVELOPE.open(file, in.readNBytes(MOST_BYTES));
        try {
            long generation = body.getLong();
            String note = text(body);
            List<Shard> shards = new ArrayList<>();
            do {
                shards.add(new Shard(
                        body.getLong(),
                        body.getLong(),
                        new SegmentFile(body.getLong(), body.getLong()),
                        body.getLong(),
                        text(body),
                        text(body)));
            } while (body.hasRemaining());
            return new ShardList(generation, note, shards);
        } catch (BufferUnderflowException _) {
            throw new DamagedStoreException(file, "it is not laid out as a list of shards");
        }
    }

    /** Returns the error for an {@code action}, such as "run rules", that the sharded store in {@code folder} refuses. */
    public static InvalidInputException refusal(Path folder, String action, String advice) {
        return new InvalidInputException("cannot " + action + ": " + folder + " is a sharded store. " + advice);
    }

    /** Reads the newest list in {@code folder}, or returns null if it has none. */
    static @Nullable ShardList newest(Path folder) {
        for (long generation = newestGeneration(folder); generation > 0; ) {
            Path file = folder.resolve(PREFIX + generation);
            try (InputStream in = Files.newInputStream(file)) {
                return read(file, in);
            } catch (IOException e) {
                // A commit may have removed the list since the folder was read.
                long newer = newestGeneration(folder);
                if (!(e instanceof NoSuchFileException) || newer == generation) {
                    throw new StorageException("read " + file, e);
                }
                generation = newer;
            }
        }
        return null;
    }

    /** Returns the generation of the newest list in {@code folder}, or 0 if it has none. */
    static long newestGeneration(Path folder) {
        if (!Files.isDirectory(folder)) {
            return 0;
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> generationOf(file.getFileName().toString()))
                    .max()
                    .orElse(0);
        } catch (IOException e) {
            throw new StorageException("read " + folder, e);
        }
    }

    /** Returns the content of the list's file. */
    public byte[] encode() {
        int bytes = 2 * Long.BYTES + utf8(note).length;
        for (Shard shard : shards) {
            bytes += SHARD_BYTES + utf8(shard.first()).length + utf8(shard.last()).length;
        }
        return ENVELOPE.seal(bytes, body -> {
            putText(body.putLong(generation), note);
            for (Shard shard : shards) {
                body.putLong(shard.number()).putLong(shard.generation());
                body.putLong(shard.segment().id()).putLong(shard.segment().bytes());
                putText(body.putLong(shard.keys()), shard.first());
                putText(body, shard.last());
            }
        });
    }

    @Override
    public List<SegmentFile> segments() {
        return shards.stream().map(Shard::segment).toList();
    }

    @Override
    public Path folderOf(int position, Path store) {
        return store.resolve(shards.get(position).folder());
    }

    @Override
    public void verify(Path store) {
        shards.forEach(shard -> shard.confirm(store.resolve(shard.folder())));
    }

    private static void putText(ByteBuffer body, String text) {
        byte[] bytes = utf8(text);
        body.putLong(bytes.length).put(bytes);
    }

    private static String text(ByteBuffer body) {
        long length = body.getLong();
        if (length < 0 || length > body.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[(int) length];
        body.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
