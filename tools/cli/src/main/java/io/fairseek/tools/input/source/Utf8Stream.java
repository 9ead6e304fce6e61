package io.fairseek.tools.input.source;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Gives decoded text as UTF-8 again, for a parser of bytes that cares only for ASCII. */
final class Utf8Stream extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
        super(reader);
        this.reader = reader;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (!pending.hasRemaining()) {
            int count = reader.read(characters);
            if (count < 0) {
                return -1;
            }
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(characters, 0, count));
        }
        int count = Math.min(length, pending.remaining());
        pending.get(buffer, offset, count);
        return count;
    }
}
