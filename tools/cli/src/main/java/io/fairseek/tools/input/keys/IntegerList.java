package io.fairseek.tools.input.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fairseek.index.KeyType;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Text;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Cuts a list of integers into tokens. Ordinary integers are converted in place, and whatever else turns up is left to
 * {@link IntegerSpelling}.
 */
final class IntegerList {
    private static final int BUFFER_BYTES = 1 << 16;

    /** This much is always in the buffer ahead of a token, unless the file ends first. No key is nearly so long. */
    private static final int LOOKAHEAD = 1024;

    /** The digits of the largest 64-bit key. */
    private static final int MOST_DIGITS = 20;

    private final InputStream in;
    private final boolean unsigned;
    private final IntegerSpelling spelling;
    private final LongConsumer keys;

    /** After the end of the file come line ends, so that no scan needs to test for it. */
    private final byte[] buffer = new byte[BUFFER_BYTES + LOOKAHEAD];

    private int position;
    private int limit;
    private boolean ended;
    private boolean atLineStart = true;
    private long line = 1;

    private IntegerList(InputStream in, KeyType type, IntegerSpelling spelling, LongConsumer keys) {
        this.in = in;
        this.unsigned = type == KeyType.UINT64;
        this.spelling = spelling;
        this.keys = keys;
    }

    static void read(Text text, KeyType type, ReadOptions options, LongConsumer keys) {
        IntegerSpelling spelling = new IntegerSpelling(text.source(), type, options);
        try (InputStream in = text.openAscii()) {
            new IntegerList(in, type, spelling, keys).readAll();
        } catch (IOException e) {
            throw text.source().failure(e, 0);
        }
        spelling.finish();
    }

    private void readAll() throws IOException {
        boolean beforeKeys = true;
        while (fill()) {
            byte first = buffer[position];
            if (first == '\n' || first == '\r') {
                position += first == '\r' && buffer[position + 1] == '\n' ? 2 : 1;
                line++;
                atLineStart = true;
            } else if (isSeparator(first)) {
                position++;
            } else if (atLineStart && (first == '#' || (beforeKeys && spelling.isPreamble(restOfLine(), line)))) {
                skipLine();
            } else {
                beforeKeys = false;
                readKeys();
            }
        }
    }

    /** Reads at least one token, and then as many as are ordinary integers with one separator after each. */
    private void readKeys() {
        int safeLimit = ended ? limit : limit - LOOKAHEAD;
        do {
            if (!readOrdinaryKey()) {
                readUnusualKey();
                return;
            }
        } while (position < safeLimit && buffer[position] >= '0');
    }

    private boolean readOrdinaryKey() {
        byte[] bytes = buffer;
        boolean negative = bytes[position] == '-';
        int start = negative ? position + 1 : position;
        int end = start;
        long value = 0;
        for (int count = Long.BYTES; count == Long.BYTES && end - start <= MOST_DIGITS; end += count) {
            long word = Digits.word(bytes, end);
            count = Digits.count(word);
            value = count == 0 ? value : Digits.append(value, word, count);
        }
        int digits = end - start;
        byte next = bytes[end];
        boolean endsLine = next == '\n' || (next == '\r' && bytes[end + 1] == '\n');
        if (digits == 0
                || (bytes[start] == '0' && digits > 1)
                || !(endsLine || next == '\r' || isSeparator(next))
                || !isInRange(value, digits, negative, bytes[start])) {
            return false;
        }
        if (atLineStart && digits <= 3 && (next == ',' || next == ' ') && isGroupOfThree(end + 1)) {
            spelling.suspectThousands(restOfLine(), line);
        }
        keys.accept(negative ? -value : value);
        position = next == '\r' && !endsLine ? end : end + (next == '\r' ? 2 : 1);
        line += endsLine ? 1 : 0;
        atLineStart = endsLine;
        return true;
    }

    /** Errs towards no. Twenty digits that start with 1 have wrapped around exactly if the top bit is clear. */
    private boolean isInRange(long value, int digits, boolean negative, byte firstDigit) {
        if (unsigned) {
            return !negative && (digits < MOST_DIGITS || (digits == MOST_DIGITS && firstDigit == '1' && value < 0));
        }
        return digits < MOST_DIGITS && value >= 0;
    }

    private boolean isGroupOfThree(int offset) {
        return Digits.count(Digits.word(buffer, offset)) == 3;
    }

    private void readUnusualKey() {
        int end = position;
        byte quote = buffer[position] == '"' || buffer[position] == '\'' ? buffer[end++] : 0;
        for (boolean quoted = quote != 0; isInLine(end) && (quoted || !isSeparator(buffer[end])); end++) {
            quoted &= buffer[end] != quote;
        }
        if (end - position == LOOKAHEAD) {
            throw spelling.tooLong(textUpTo(end), line);
        }
        spelling.read(textUpTo(end), line, keys);
        position = end;
        atLineStart = false;
    }

    private String restOfLine() {
        int end = position;
        while (isInLine(end)) {
            end++;
        }
        return textUpTo(end);
    }

    private boolean isInLine(int offset) {
        return offset - position < LOOKAHEAD && buffer[offset] != '\n' && buffer[offset] != '\r';
    }

    private String textUpTo(int end) {
        return new String(buffer, position, end - position, UTF_8);
    }

    private void skipLine() throws IOException {
        while (fill() && isInLine(position)) {
            position++;
        }
    }

    /** Restores the lookahead, and tells whether anything is left to read. */
    private boolean fill() throws IOException {
        if (!ended && limit - position <= LOOKAHEAD) {
            int kept = limit - position;
            System.arraycopy(buffer, position, buffer, 0, kept);
            position = 0;
            limit = kept + in.readNBytes(buffer, kept, BUFFER_BYTES - kept);
            ended = limit < BUFFER_BYTES;
            Arrays.fill(buffer, limit, limit + LOOKAHEAD, (byte) '\n');
        }
        return position < limit;
    }

    private static boolean isSeparator(byte character) {
        return character == ',' || character == ' ' || character == '\t' || character == ';';
    }
}
