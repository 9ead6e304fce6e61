package io.fairseek.tools.input.value;

import io.fairseek.tools.input.row.Cell;

/** A position in the characters of a cell, with the steps that dates and times are read by. */
final class Letters {
    /** As many as an int always holds. */
    private static final int MOST_DIGITS = 9;

    private char[] text = new char[0];
    private int position;
    private int end;
    private int digitCount;

    void reset(Cell cell) {
        text = cell.characters();
        position = cell.start();
        end = cell.end();
    }

    boolean atEnd() {
        return position == end;
    }

    /** Passes one character and returns it, or returns 0 at the end. */
    char take() {
        return position < end ? text[position++] : 0;
    }

    void pass(int count) {
        position += count;
    }

    boolean accept(char expected) {
        boolean found = position < end && text[position] == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** Passes a run of any of these characters, and tells whether there was one. */
    boolean skip(String characters) {
        int start = position;
        while (position < end && characters.indexOf(text[position]) >= 0) {
            position++;
        }
        return position > start;
    }

    /** Passes the start of a lower-case word, in any case, if at least {@code shortest} letters of it are here. */
    boolean acceptPrefix(String word, int shortest) {
        int length = 0;
        while (length < word.length()
                && position + length < end
                && (text[position + length] | ' ') == word.charAt(length)) {
            length++;
        }
        position += length >= shortest ? length : 0;
        return length >= shortest;
    }

    /** Passes a run of digits, which may be empty, and returns its value. */
    int number() {
        return digits(MOST_DIGITS);
    }

    /** Returns the value of two digits, or 100 if there are not two. */
    int twoDigits() {
        int value = digits(2);
        return digitCount == 2 ? value : 100;
    }

    /** Returns the length of the last number. */
    int digitCount() {
        return digitCount;
    }

    private int digits(int most) {
        int value = 0;
        int at = position;
        int limit = Math.min(end, at + most);
        for (char digit; at < limit && (digit = (char) (text[at] - '0')) <= 9; at++) {
            value = value * 10 + digit;
        }
        digitCount = at - position;
        position = at;
        return value;
    }
}
