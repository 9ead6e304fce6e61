package io.fairseek.tools.input.row;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** One value of a {@link Row}: characters, or a number that its format has typed. It is reused for the next row. */
public final class Cell {
    /** What a format says about a value, which limits how it may be read. */
    public enum Kind {
        /** Unquoted delimited text, which may be anything, and is null when empty. */
        BARE(true),
        /** Quoted delimited text, which may be anything. */
        QUOTED(true),
        /** A number or a truth value, spelled as in JSON. */
        LITERAL(true),
        /** A string of a format that has no dates, so that it may be one. */
        STRING(true),
        /** Text and nothing else. */
        TEXT(true),
        /** {@link #bits} is the number without its point, and {@link #scale} places that. */
        EXACT(false),
        UNSIGNED(false),
        /** {@link #bits} are those of a double. */
        FLOAT(false),
        /** {@link #bits} counts days from 1970. */
        DATE(false),
        /** {@link #bits} counts microseconds from 1970. */
        TIMESTAMP(false);

        private final boolean hasCharacters;

        Kind(boolean hasCharacters) {
            this.hasCharacters = hasCharacters;
        }

        public boolean hasCharacters() {
            return hasCharacters;
        }

        /** Tells whether the value was typed or saved by a person, in the customs of some country. */
        public boolean isDelimited() {
            return this == BARE || this == QUOTED;
        }
    }

    private static final DateTimeFormatter ISO_IN_UTC = DateTimeFormatter.ISO_LOCAL_DATE_TIME.withZone(ZoneOffset.UTC);

    private final Row row;
    int column;
    Kind kind = Kind.BARE;
    int start;
    int end;
    long bits;
    int scale;

    Cell(Row row) {
        this.row = row;
    }

    /** Spells a moment so that the order of texts is the order of time. */
    public static String spell(Instant moment) {
        return ISO_IN_UTC.format(moment);
    }

    public Row row() {
        return row;
    }

    public int column() {
        return column;
    }

    public void moveTo(int column) {
        this.column = column;
    }

    /** Lets a string be read as any type, which inference never does but a declared type asks for. */
    public void untype() {
        if (kind == Kind.STRING || kind == Kind.TEXT) {
            kind = Kind.QUOTED;
        }
    }

    public Kind kind() {
        return kind;
    }

    /** Returns the buffer that holds the characters, from {@link #start} up to {@link #end}. */
    public char[] characters() {
        return row.characters();
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public long bits() {
        return bits;
    }

    public int scale() {
        return scale;
    }

    /** Tells whether this is text of no length. */
    public boolean isEmpty() {
        return start == end && kind.hasCharacters();
    }

    /** Tells whether this is an empty cell without quotes. */
    public boolean isBlank() {
        return start == end && kind == Kind.BARE;
    }

    public boolean spells(String word) {
        return spells(word, 0);
    }

    /** Compares with a word in lower case, ignoring the case of ASCII letters. */
    public boolean spellsInAnyCase(String word) {
        return spells(word, 'a' - 'A');
    }

    /** Returns the value as it was written, or in ISO and Java's notation if it was typed. */
    public String text() {
        return switch (kind) {
            case BARE, QUOTED, LITERAL, STRING, TEXT -> new String(characters(), start, end - start);
            case EXACT -> BigDecimal.valueOf(bits, scale).toPlainString();
            case UNSIGNED -> Long.toUnsignedString(bits);
            case FLOAT -> Double.toString(Double.longBitsToDouble(bits));
            case DATE -> LocalDate.ofEpochDay(bits).toString();
            case TIMESTAMP -> spell(Instant.EPOCH.plus(bits, ChronoUnit.MICROS));
        };
    }

    /** Drops blanks from both ends, and tells whether there were any. */
    public boolean trim() {
        char[] characters = characters();
        int length = end - start;
        while (start < end && isSpace(characters[start])) {
            start++;
        }
        while (start < end && isSpace(characters[end - 1])) {
            end--;
        }
        return end - start < length;
    }

    private boolean spells(String word, int caseShift) {
        if (end - start != word.length() || !kind.hasCharacters()) {
            return false;
        }
        char[] characters = characters();
        for (int i = 0; i < word.length(); i++) {
            char character = characters[start + i];
            if ((character >= 'A' && character <= 'Z' ? character + caseShift : character) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t' || character == '\u00a0';
    }
}
