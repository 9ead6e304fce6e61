package io.fairseek.store.file;

import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.NewerFormatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * What surrounds a commit on disk. Every format version starts the file with a magic number and the version and ends it
 * with a checksum, which tells a newer store from a damaged one.
 */
record Envelope(long magic) {
    private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;

    /** Returns the file whose {@code body} writes exactly {@code bodyBytes}. */
    byte[] seal(int bodyBytes, Consumer<ByteBuffer> body) {
        ByteBuffer bytes =
                ByteBuffer.allocate(HEADER_BYTES + bodyBytes + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        body.accept(bytes.putLong(magic).putInt(Manifest.FORMAT_VERSION));
        return bytes.putInt(checksum(bytes.array())).array();
    }

    /** Checks the {@code content} of {@code file}, and returns its body. */
    ByteBuffer open(Path file, byte[] content) {
        ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        int end = content.length - Integer.BYTES;
        if (end < HEADER_BYTES || bytes.getInt(end) != checksum(content) || bytes.getLong() != magic) {
            throw new DamagedStoreException(file, "it does not match its checksum");
        }
        int version = bytes.getInt();
        if (version > Manifest.FORMAT_VERSION) {
            throw new NewerFormatException(file + " has format version " + version + ", and this release reads up to "
                    + Manifest.FORMAT_VERSION + ". Use a newer release of Fairseek");
        }
        if (version < Manifest.FORMAT_VERSION) {
            throw new DamagedStoreException(file, "no release has its format version, " + version);
        }
        return bytes.limit(end);
    }

    private static int checksum(byte[] content) {
        CRC32C checksum = new CRC32C();
        checksum.update(content, 0, content.length - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
