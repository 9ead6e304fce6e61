package io.fairseek.tools.input.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Decides between UTF-8 and the Western code page of Windows, from the runs of bytes beyond ASCII. Western text has
 * such bytes alone or in short runs of letters; Cyrillic, Greek and East Asian code pages have long runs, or runs that
 * would be symbols.
 */
final class CodePageJudge {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** More runs than this change no verdict, and strict decoding still reports any bad byte after them. */
    private static final int ENOUGH_RUNS = 100_000;

    private static final int LONGEST_WESTERN_RUN = 3;

    /** Western text forms a UTF-8 sequence, or an odd run, by accident far less often than one time in this many. */
    private static final int ACCIDENT_ODDS = 10;

    private final CharsetDecoder utf8 = UTF_8.newDecoder();
    private final ByteBuffer run = ByteBuffer.allocate(256);
    private final CharBuffer decoded = CharBuffer.allocate(256);
    private int runs;
    private int westernRuns;

    private CodePageJudge() {}

    /** Returns the code page if the text is plausible in it. Otherwise returns UTF-8, even if that will fail. */
    static Charset judge(InputStream in) throws IOException {
        CodePageJudge judge = new CodePageJudge();
        byte[] buffer = new byte[1 << 16];
        for (int count; judge.runs < ENOUGH_RUNS && (count = in.read(buffer)) >= 0; ) {
            judge.scan(buffer, count);
        }
        judge.endRun();
        return (judge.runs - judge.westernRuns) * ACCIDENT_ODDS < judge.runs ? WESTERN : UTF_8;
    }

    private void scan(byte[] buffer, int count) {
        for (int i = 0; i < count; i++) {
            if (buffer[i] < 0) {
                if (!run.put(buffer[i]).hasRemaining()) {
                    endRun();
                }
            } else if (run.position() > 0) {
                endRun();
            }
        }
    }

    private void endRun() {
        if (run.flip().hasRemaining()) {
            runs++;
            boolean isUtf8 = !utf8.reset().decode(run, decoded.clear(), true).isError();
            westernRuns += !isUtf8 && isWestern(new String(run.array(), 0, run.limit(), WESTERN)) ? 1 : 0;
        }
        run.clear();
    }

    private static boolean isWestern(String text) {
        long symbols = text.chars()
                .filter(character -> !Character.isLetter(character) && "\u00a0«»„“”‘’…".indexOf(character) < 0)
                .count();
        return text.length() <= LONGEST_WESTERN_RUN && symbols <= 1 && text.indexOf('\ufffd') < 0;
    }
}
