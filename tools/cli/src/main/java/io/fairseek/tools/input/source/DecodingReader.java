package io.fairseek.tools.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decodes strictly. All text before a bad byte is delivered before the failure, so the caller knows the line. */
final class DecodingReader extends Reader {
    /** Names the charset to go on with, when the first one meets a byte that it lacks. */
    interface Fallback {
        Charset choose() throws IOException;
    }

    private final InputStream in;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer decoded = CharBuffer.allocate(1 << 13).flip();
    private CharsetDecoder decoder;
    private @Nullable Fallback fallback;
    private boolean ended;

    DecodingReader(InputStream in, Charset charset, @Nullable Fallback fallback) {
        this.in = in;
        this.decoder = charset.newDecoder();
        this.fallback = fallback;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!decoded.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(buffer, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean decodeMore() throws IOException {
        decoded.clear();
        while (true) {
            CoderResult result = decoder.decode(bytes, decoded, ended);
            if (decoded.position() > 0 || (ended && result.isUnderflow())) {
                return decoded.flip().hasRemaining();
            }
            if (result.isError()) {
                fallBack();
            } else {
                fill();
            }
        }
    }

    private void fallBack() throws IOException {
        if (fallback == null) {
            throw new MalformedException(String.format(
                    Locale.ROOT,
                    "byte 0x%02X is not valid %s; name the encoding with --encoding, such as windows-1252,"
                            + " windows-1251, gbk or shift_jis, or mend the file if it mixes two",
                    bytes.get(bytes.position()),
                    decoder.charset()));
        }
        decoder = fallback.choose().newDecoder();
        fallback = null;
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
}
