package io.fairseek.tools.input.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fairseek.tools.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A source as text: the one place that decides an encoding. A byte-order mark wins, then {@code --encoding}, then
 * the zero bytes of UTF-16 and UTF-32. Anything else is read as ASCII until a byte is not, and only then is the whole
 * file judged to be UTF-8 or a Windows code page. No byte is ever replaced or dropped.
 */
public final class Text {
    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

    private static final Map<String, String> OTHER_FORMATS = Map.of(
            "PK\3\4", "this is a workbook or an archive; save a workbook as CSV, and name an archive .zip",
            "\u00d0\u00cf\u0011\u00e0", "this is an Office document; save it as CSV",
            "PAR1\u0015", "this is a Parquet file; build a table or a relation from it",
            "\u001f\u008b", "it is compressed twice; unpack it first",
            "(\u00b5/\u00fd", "it is compressed with zstd; unpack it, or pipe it in",
            "\u00fd7zXZ", "it is compressed with xz; unpack it, or pipe it in",
            "BZh91AY", "it is compressed with bzip2; unpack it, or pipe it in");

    private final Source source;
    private final ReadOptions options;
    private int markLength;
    private @Nullable Charset charset;

    /** Looks at the head of {@code source}, and refuses it if it is not text. */
    public Text(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        OTHER_FORMATS.forEach((magic, problem) -> {
            if (source.startsWith(magic)) {
                throw source.error(0, problem);
            }
        });
        for (Charset marked : MARKED) {
            byte[] mark = "\ufeff".getBytes(marked);
            if (source.startsWith(new String(mark, ISO_8859_1))) {
                markLength = mark.length;
                charset = marked;
                return;
            }
        }
        charset = options.encoding() != null ? options.encoding() : wideCharset(source.head());
    }

    public Source source() {
        return source;
    }

    /** Returns the name of the encoding, which is final once the text has been read through. */
    public String encoding() {
        return (charset == null ? UTF_8 : charset).name();
    }

    /** Opens the text for a pass that counts as progress. A pipe is copied first, so it may be opened again. */
    public Reader open() throws IOException {
        source.keep();
        return decode(source.open());
    }

    /** Opens the text for a look that does not count as progress. */
    public Reader peek() throws IOException {
        return decode(source.peek());
    }

    /** Returns the start of the text: all of it if that is shorter than {@code length}. */
    public String start(int length) {
        StringBuilder start = new StringBuilder();
        try (Reader reader = peek()) {
            char[] buffer = new char[Math.min(length, 1 << 13)];
            for (int count; start.length() < length && (count = reader.read(buffer)) >= 0; ) {
                start.append(buffer, 0, count);
            }
            return start.toString();
        } catch (IOException e) {
            throw source.failure(e, start.append('?').toString().lines().count());
        }
    }

    /** Opens the text, once, as bytes in which ASCII is itself and nothing else looks like it. A pipe streams. */
    public InputStream openAscii() throws IOException {
        if (charset != null && !charset.equals(UTF_8)) {
            return new Utf8Stream(decode(source.open()));
        }
        return afterMark(source.open());
    }

    private Reader decode(InputStream bytes) throws IOException {
        return charset == null
                ? new DecodingReader(afterMark(bytes), US_ASCII, this::judge)
                : new DecodingReader(afterMark(bytes), charset, null);
    }

    private InputStream afterMark(InputStream bytes) throws IOException {
        bytes.skipNBytes(markLength);
        return bytes;
    }

    private Charset judge() throws IOException {
        if (charset == null) {
            try (InputStream bytes = source.peek()) {
                charset = CodePageJudge.judge(bytes);
            }
            if (!charset.equals(UTF_8)) {
                options.note(source.label() + " is not UTF-8 and was read as " + charset
                        + "; if accents look wrong, pass --encoding");
            }
        }
        return charset;
    }

    /** Digits, separators and Latin letters leave zero bytes at fixed positions in UTF-16 and UTF-32. */
    private @Nullable Charset wideCharset(byte[] head) {
        int[] zeros = new int[4];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 4] += head[i] == 0 ? 1 : 0;
        }
        int even = zeros[0] + zeros[2];
        int odd = zeros[1] + zeros[3];
        if (even + odd < Math.max(2, head.length / 8)) {
            return null;
        }
        if (zeros[3] == head.length / 4 && zeros[2] > 8 * zeros[0]) {
            return UTF_32LE;
        }
        if (zeros[0] == head.length / 4 && zeros[1] > 8 * zeros[3]) {
            return UTF_32BE;
        }
        if (odd > 8 * even || even > 8 * odd) {
            return odd > even ? UTF_16LE : UTF_16BE;
        }
        throw source.error(0, "this is binary data in no format that can be read; if it is text, pass --encoding");
    }
}
