package io.fairseek.tools.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** Verifies the checksum of a zip entry at its end, which {@link java.util.zip.ZipFile} does not do. */
final class EntryStream extends BlockStream {
    private final InputStream in;
    private final long expected;
    private final CRC32 checksum = new CRC32();

    EntryStream(InputStream in, long expected) {
        super(in);
        this.in = in;
        this.expected = expected;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count >= 0) {
            checksum.update(buffer, offset, count);
        } else if (checksum.getValue() != expected) {
            throw new ZipException("wrong checksum");
        }
        return count;
    }
}
