package io.fairseek.tools.input.source;

import io.fairseek.store.FairseekException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** One input: a file, an entry of an archive or a pipe. Gzip is recognised by content and undone. Not thread-safe. */
public final class Source {
    /** Opens the bytes as they are stored. */
    interface Opener {
        InputStream open() throws IOException;
    }

    static final long UNKNOWN_SIZE = -1;

    private static final int HEAD_BYTES = 4096;
    private static final int BUFFER_BYTES = 1 << 16;

    /** Real data that is worth unpacking to disk expands far less than this; deflate itself stops near 1,000. */
    private static final int LARGEST_EXPANSION = 200;

    private static final long HARMLESS_BYTES = 256L << 20;

    private final String label;
    private final String fileName;
    private final Copies copies;
    private final LongConsumer progress;
    private final long packedSize;
    private Opener opener;
    private long size;
    private @Nullable Path file;
    private byte @Nullable [] head;

    /** The content of a pipe, once its head has been looked at and pushed back. */
    private @Nullable InputStream pipe;

    /** {@code size} counts the bytes that {@code opener} gives, and is unknown if it can be called only once. */
    Source(String label, String fileName, Opener opener, long size, long packedSize, Sources owner) {
        this.label = label;
        this.fileName = fileName.toLowerCase(Locale.ROOT).endsWith(".gz")
                ? fileName.substring(0, fileName.length() - ".gz".length())
                : fileName;
        this.opener = opener;
        this.size = size;
        this.packedSize = packedSize;
        this.copies = owner.copies();
        this.progress = owner.progress();
    }

    /** Records that the stored bytes are the whole of a regular file. */
    Source storedIn(Path path) {
        file = path;
        return this;
    }

    /** Returns what messages call this input. */
    public String label() {
        return label;
    }

    /** Returns the file's name without {@code .gz} and its last extension. It is empty for standard input. */
    public String name() {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    /** Returns the extension that {@link #name} leaves out, in lower case, or "". */
    public String extension() {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Returns the bytes that one pass reports as progress, or -1 for a pipe. */
    public long size() {
        return size;
    }

    /** Returns the first few thousand bytes of the content, without consuming a pipe. */
    public byte[] head() {
        if (head == null) {
            try {
                head = size == UNKNOWN_SIZE ? headOfPipe() : headOfFile();
            } catch (IOException e) {
                throw failure(e, 0);
            }
        }
        return head;
    }

    /** Tells whether the content starts with these characters, each taken as one byte. */
    public boolean startsWith(String magic) {
        byte[] expected = magic.getBytes(StandardCharsets.ISO_8859_1);
        return head().length >= expected.length
                && Arrays.equals(head(), 0, expected.length, expected, 0, expected.length);
    }

    /** Opens the content for a pass that counts as progress. A pipe opens once, unless it was {@link #keep kept}. */
    public InputStream open() throws IOException {
        return pipe != null ? pipe : unpack(new MeteredStream(opener.open(), progress));
    }

    /** Opens the content for a look that does not count as progress. A pipe is kept first. */
    public InputStream peek() throws IOException {
        keep();
        return unpack(opener.open());
    }

    /** Makes a pipe readable any number of times, by copying it to a temporary file. */
    public void keep() {
        if (size == UNKNOWN_SIZE) {
            copyToFile(Long.MAX_VALUE);
        }
    }

    /** Returns a regular file that holds the content, unpacking it to a temporary one if need be. */
    public Path file() {
        keep();
        try {
            if (file != null && !isPacked(file)) {
                return file;
            }
        } catch (IOException e) {
            throw failure(e, 0);
        }
        return copyToFile(Math.max(HARMLESS_BYTES, packedSize * LARGEST_EXPANSION));
    }

    /** Reports progress for a reader that goes through {@link #file}. */
    public void advance(long bytes) {
        progress.accept(bytes);
    }

    /** Returns the file and line as messages give them. Line 0 means the file as a whole. */
    public String place(long line) {
        return line > 0 ? label + ", line " + line : label;
    }

    public InvalidInputException error(long line, String problem) {
        return new InvalidInputException(place(line) + ": " + problem);
    }

    /** Returns the error for a failed read: bad input if the content is at fault, and a system failure otherwise. */
    public FairseekException failure(IOException cause, long line) {
        return switch (cause) {
            case MalformedException _ -> new InvalidInputException(place(line) + ": " + cause.getMessage(), cause);
            case EOFException _ ->
                new InvalidInputException(label + ": the file is cut short; copy or export it again", cause);
            case ZipException _ ->
                new InvalidInputException(
                        label + ": the compressed data is damaged (" + cause.getMessage() + "); copy it again", cause);
            default -> new StorageException("read " + label, cause);
        };
    }

    private byte[] headOfFile() throws IOException {
        try (InputStream content = peek()) {
            return content.readNBytes(HEAD_BYTES);
        }
    }

    private byte[] headOfPipe() throws IOException {
        PushbackInputStream content = new PushbackInputStream(open(), HEAD_BYTES);
        byte[] first = content.readNBytes(HEAD_BYTES);
        content.unread(first);
        pipe = content;
        return first;
    }

    private Path copyToFile(long limit) {
        Path copy = copies.newFile();
        long copied = 0;
        try (InputStream content = size == UNKNOWN_SIZE ? open() : peek();
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count; (count = content.read(buffer)) >= 0; copied += count) {
                if (copied > limit) {
                    throw error(0, "it expands past the limit of 200 times its size; unpack it first");
                }
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw failure(e, 0);
        } catch (IOException e) {
            throw new StorageException("copy " + label + " to " + copy, e);
        }
        pipe = null;
        file = copy;
        size = copied;
        opener = () -> Files.newInputStream(copy);
        return copy;
    }

    private static boolean isPacked(Path path) throws IOException {
        try (InputStream stored = Files.newInputStream(path)) {
            return isGzip(stored.readNBytes(3));
        }
    }

    private static InputStream unpack(InputStream stored) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(stored, 3);
        try {
            byte[] magic = stream.readNBytes(3);
            stream.unread(magic);
            return isGzip(magic) ? new GZIPInputStream(stream, BUFFER_BYTES) : stream;
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    private static boolean isGzip(byte[] magic) {
        return Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b, 8});
    }
}
