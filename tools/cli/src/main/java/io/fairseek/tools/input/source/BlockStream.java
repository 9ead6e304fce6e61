package io.fairseek.tools.input.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** A stream that is defined by how it reads blocks from another, which it closes. */
abstract class BlockStream extends InputStream {
    private final Closeable origin;

    BlockStream(Closeable origin) {
        this.origin = origin;
    }

    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xff : -1;
    }

    @Override
    public final void close() throws IOException {
        origin.close();
    }
}
