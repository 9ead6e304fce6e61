package io.fairseek.tools.input.value;

/** What may follow a date: hours and minutes, then seconds, a fraction, AM or PM and a zone, each optional. */
final class TimeOfDay {
    private static final int LARGEST_OFFSET_HOURS = 18;
    private static final int NANO_DIGITS = 9;

    private final Letters letters;
    private boolean present;
    private boolean zoned;

    /** From midnight in UTC, so an offset may take this below zero or past a day. */
    private long seconds;

    private int nanos;

    TimeOfDay(Letters letters) {
        this.letters = letters;
    }

    void clear() {
        present = zoned = false;
        seconds = nanos = 0;
    }

    boolean read() {
        if (!letters.accept('T') && !letters.skip(", \u202f")) {
            return false;
        }
        int hour = letters.number();
        if (letters.digitCount() == 0 || hour > 23 || !letters.accept(':')) {
            return false;
        }
        int minute = letters.twoDigits();
        int second = letters.accept(':') ? letters.twoDigits() : 0;
        if (minute > 59 || second > 59 || !readFraction()) {
            return false;
        }
        letters.skip(" \u202f");
        boolean afternoon = letters.acceptPrefix("pm", 2);
        if (afternoon || letters.acceptPrefix("am", 2)) {
            if (hour > 12) {
                return false;
            }
            hour = hour % 12 + (afternoon ? 12 : 0);
            letters.accept(' ');
        }
        present = true;
        seconds = (hour * 60L + minute) * 60 + second;
        return letters.atEnd() || readZone();
    }

    boolean isPresent() {
        return present;
    }

    boolean hasZone() {
        return zoned;
    }

    boolean hasNanoseconds() {
        return nanos % 1000 != 0;
    }

    long micros() {
        return seconds * 1_000_000 + nanos / 1000;
    }

    private boolean readFraction() {
        if (!letters.accept('.') && !letters.accept(',')) {
            return true;
        }
        nanos = letters.number();
        for (int digits = letters.digitCount(); digits < NANO_DIGITS; digits++) {
            nanos *= 10;
        }
        return letters.digitCount() > 0;
    }

    private boolean readZone() {
        zoned = true;
        if (letters.acceptPrefix("z", 1)
                || ((letters.acceptPrefix("utc", 3) || letters.acceptPrefix("gmt", 3)) && letters.atEnd())) {
            return true;
        }
        char sign = letters.take();
        int hours = letters.twoDigits();
        int minutes = letters.accept(':') || !letters.atEnd() ? letters.twoDigits() : 0;
        seconds -= (sign == '-' ? -60L : 60L) * (hours * 60L + minutes);
        return (sign == '+' || sign == '-') && hours <= LARGEST_OFFSET_HOURS && minutes <= 59;
    }
}
