package io.fairseek.tools.input.keys;

import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.source.Source;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Judges what in a list of integers is not an ordinary integer: headers, and the spellings of spreadsheets. */
final class IntegerSpelling {
    private static final int LONGEST_HEADER = 255;
    private static final Pattern COLUMN = Pattern.compile("\"[^\"]*\"|[^,; \t]+");
    private static final Pattern WORD = Pattern.compile("[\"']?[\\p{L}_\\ufffd].*");
    private static final Pattern THOUSANDS =
            Pattern.compile("[-+]?[1-9][0-9]{0,2}([, '\\u00a0\\u202f])[0-9]{3}(\\1[0-9]{3})*");
    private static final Pattern PADDED_GROUP = Pattern.compile("[, ]0");
    private static final Pattern EXPONENT = Pattern.compile("[-+]?[0-9]+([.,][0-9]+)?[eE][-+]?[0-9]+");

    /** Three zeros are left out: {@code 1.000} is a thousand in much of the world. */
    private static final Pattern ZERO_FRACTION = Pattern.compile("[-+]?[0-9]+\\.(0|00|0{4,})");

    /** What is noted once for a file. */
    private enum Oddity {
        LEADING_ZEROS("lost its leading zeros; --key-type text keeps them"),
        ZERO_FRACTION("was read as a whole number"),
        THOUSANDS("was read as one key with thousands separators"),
        SPLIT("was read as several keys; if it is one number, remove the thousands separators");

        private final String outcome;

        Oddity(String outcome) {
            this.outcome = outcome;
        }
    }

    private final Source source;
    private final KeyType type;
    private final ReadOptions options;
    private final Map<Oddity, String> notes = new EnumMap<>(Oddity.class);
    private boolean headerSeen;

    IntegerSpelling(Source source, KeyType type, ReadOptions options) {
        this.source = source;
        this.type = type;
        this.options = options;
    }

    /** Tells whether a line above the first key is to be skipped: a header, or a spreadsheet's {@code sep=} line. */
    boolean isPreamble(String text, long line) {
        if (text.startsWith("sep=")) {
            return true;
        }
        if (headerSeen || options.header() == ReadOptions.Header.ABSENT) {
            return false;
        }
        headerSeen = true;
        boolean declared = options.header() == ReadOptions.Header.PRESENT;
        if (!declared && (text.length() > LONGEST_HEADER || !WORD.matcher(text).matches())) {
            return false;
        }
        List<String> columns =
                COLUMN.matcher(text).results().map(MatchResult::group).toList();
        if (columns.size() > 1 && (!declared || text.strip().matches(".*[,;\t].+"))) {
            throw source.error(
                    line,
                    quote(text) + " is a header of several columns, and a set has one. Build a table instead: leave"
                            + " out --sets and name the key with --key. For a list of text, pass --key-type text");
        }
        if (!declared) {
            options.note(source.place(line) + ": skipped the header " + quote(text.strip()));
        }
        return true;
    }

    /** Looks at a line that starts like a number with thousands separators, before it is split at them. */
    void suspectThousands(String text, long line) {
        String number = text.strip();
        if (!THOUSANDS.matcher(number).matches()) {
            return;
        }
        if (PADDED_GROUP.matcher(number).find()) {
            throw source.error(
                    line,
                    quote(number) + " has thousands separators, but commas and blanks split keys;"
                            + " remove them, or put each number in quotes");
        }
        if (number.indexOf(',') >= 0) {
            remember(Oddity.SPLIT, number, line);
        }
    }

    /** Gives the key that a token spells to {@code keys}. An empty cell spells none. */
    void read(String token, long line, LongConsumer keys) {
        String text = unquoted(token).replace('\u2212', '-');
        if (text.isEmpty()) {
            return;
        }
        if (!isInteger(text)) {
            text = withoutFormatting(text, line);
        }
        int firstDigit = text.charAt(0) < '0' ? 1 : 0;
        if (text.charAt(firstDigit) == '0' && text.length() > firstDigit + 1) {
            remember(Oddity.LEADING_ZEROS, text, line);
        }
        keys.accept(valueOf(text, line));
    }

    InvalidInputException tooLong(String token, long line) {
        return source.error(
                line,
                quote(token) + " is past the limit of 20 digits for an integer key; for text, pass --key-type text");
    }

    /** Reports the first instance of each oddity. */
    void finish() {
        notes.values().forEach(options::note);
    }

    private String withoutFormatting(String text, long line) {
        if (THOUSANDS.matcher(text).matches()) {
            remember(Oddity.THOUSANDS, text, line);
            return text.replaceAll("[^-0-9]", "");
        }
        if (ZERO_FRACTION.matcher(text).matches()) {
            remember(Oddity.ZERO_FRACTION, text, line);
            return text.substring(0, text.indexOf('.'));
        }
        if (EXPONENT.matcher(text).matches()) {
            throw source.error(
                    line,
                    quote(text) + " has an exponent, so digits of the key may be lost;"
                            + " format the column as whole numbers and export it again");
        }
        throw source.error(line, quote(text) + " is not an integer; mend it, or pass --key-type text");
    }

    private long valueOf(String text, long line) {
        try {
            return type == KeyType.UINT64 ? Long.parseUnsignedLong(text) : Long.parseLong(text);
        } catch (NumberFormatException outOfRange) {
            String wider = type == KeyType.UINT64 ? "int64 takes negative keys" : "uint64 takes keys up to 2^64 - 1";
            throw source.error(
                    line,
                    quote(text) + " is outside " + type + "; --key-type " + wider + ", and --key-type text takes any");
        }
    }

    private void remember(Oddity oddity, String text, long line) {
        notes.computeIfAbsent(oddity, _ -> source.place(line) + ": " + quote(text) + " " + oddity.outcome);
    }

    private static boolean isInteger(String text) {
        int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end > start && end == text.length();
    }

    /** Drops quotes and blanks around a token, and the byte-order mark that joining two files leaves before one. */
    private static String unquoted(String token) {
        String text = token.replace("\ufeff", "").replace('\u00a0', ' ').strip();
        boolean quoted = text.length() >= 2
                && (text.charAt(0) == '"' || text.charAt(0) == '\'')
                && text.charAt(text.length() - 1) == text.charAt(0);
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }
}
