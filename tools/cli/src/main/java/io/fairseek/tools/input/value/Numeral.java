package io.fairseek.tools.input.value;

import io.fairseek.tools.input.row.Cell;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The number in a cell. One instance reads cell after cell, and allocates only for numbers of unusual size. */
public final class Numeral {
    /** The digits that a long always holds. */
    public static final int LONG_DIGITS = 18;

    /** The digits that tell all doubles apart. */
    private static final int DOUBLE_DIGITS = 17;

    /** Doubles hold every integer up to this. */
    private static final long DOUBLE_INTEGERS = 1L << 53;

    /** No double needs more characters, even written out without an exponent. */
    private static final int LONGEST = 400;

    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(LONG_DIGITS + 1).toArray();

    /** The powers of ten that doubles hold exactly. */
    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private static final List<String> INFINITIES = List.of("inf", "Inf", "INF", "Infinity", "infinity", "INFINITY");
    private static final List<String> NANS = List.of("NaN", "nan", "NAN");

    private char[] text = new char[0];
    private int position;
    private int end;
    private int digitsStart;
    private int digitsEnd;

    private int traits;

    /** All digits as one integer. It is meaningless if {@link #wide}. */
    private long magnitude;

    private boolean wide;
    private int integerDigits;
    private int fractionDigits;
    private int exponent;
    private boolean floating;
    private double floatingValue;
    private long exactValue;

    /** Reads a cell, and tells whether it is a number. {@code mark} is the decimal mark of delimited text. */
    public boolean read(Cell cell, char mark) {
        traits = 0;
        magnitude = 0;
        wide = floating = false;
        integerDigits = fractionDigits = exponent = 0;
        Cell.Kind kind = cell.kind();
        if (kind.isDelimited()) {
            return parse(cell, mark);
        }
        return switch (kind) {
            case LITERAL -> {
                boolean valid = parse(cell, '.');
                traits &= ~Trait.PUNCTUATED.bit();
                yield valid;
            }
            case EXACT -> takeExact(cell.bits(), cell.scale());
            case UNSIGNED -> takeUnsigned(cell.bits());
            case FLOAT -> takeFloating(Double.longBitsToDouble(cell.bits()));
            default -> false;
        };
    }

    public int traits() {
        return traits;
    }

    /** Returns the digits before the mark, not counting a lone zero. */
    public int integerDigits() {
        return integerDigits;
    }

    /** Returns the digits after the mark, were the number written without an exponent. */
    public int scale() {
        return Math.max(0, fractionDigits - exponent);
    }

    public double toDouble() {
        if (floating) {
            return floatingValue;
        }
        int power = exponent - fractionDigits;
        double size;
        if (!wide && magnitude <= DOUBLE_INTEGERS && Math.abs(power) < EXACT_POWERS.length) {
            // Both operands are exact, so the one rounding is the right one.
            size = power < 0 ? magnitude / EXACT_POWERS[-power] : magnitude * EXACT_POWERS[power];
        } else {
            size = Double.parseDouble(digits() + "e" + power);
        }
        return Trait.NEGATIVE.in(traits) ? -size : size;
    }

    /** Tells whether the number times 10 to the {@code scale} is exactly a long, which {@link #exact} then returns. */
    public boolean fits(int scale, boolean unsigned) {
        boolean negative = Trait.NEGATIVE.in(traits);
        int shift = scale - fractionDigits;
        if (!floating && !wide && exponent == 0 && shift >= 0 && integerDigits + scale <= LONG_DIGITS) {
            exactValue = (negative ? -magnitude : magnitude) * POWERS[shift];
            return !unsigned || exactValue >= 0;
        }
        if (!floating && !wide && exponent == 0 && shift == 0 && !negative) {
            exactValue = magnitude;
            return true;
        }
        if (floating && !(Math.abs(floatingValue) <= DOUBLE_INTEGERS)) {
            return false;
        }
        BigDecimal scaled = toBigDecimal().movePointRight(scale).stripTrailingZeros();
        BigInteger whole = scaled.toBigInteger();
        exactValue = whole.longValue();
        return scaled.scale() <= 0
                && (unsigned ? whole.signum() >= 0 && whole.bitLength() <= 64 : whole.bitLength() < 64);
    }

    public long exact() {
        return exactValue;
    }

    private boolean parse(Cell cell, char mark) {
        text = cell.characters();
        position = cell.start();
        end = cell.end();
        if (position == end || end - position > LONGEST) {
            return false;
        }
        readSign();
        digitsStart = position;
        integerDigits = readDigits();
        if (position < end && !readRest(mark)) {
            return integerDigits == 0 && readWord();
        }
        int count = integerDigits + fractionDigits;
        if (integerDigits > 0 && text[digitsStart] == '0') {
            traits |= --integerDigits > 0 ? Trait.LEADING_ZERO.bit() : 0;
        }
        if (count > 15) {
            judgeSize(count);
        }
        return count > 0 && (exponent == 0 || isWithinDouble());
    }

    private void readSign() {
        char sign = text[position];
        if (sign == '-' || sign == '\u2212' || sign == '+') {
            traits |= sign == '+' ? Trait.PLUS.bit() : Trait.NEGATIVE.bit();
            position++;
        }
    }

    /** Adds a run of digits to the magnitude, and returns its length. */
    private int readDigits() {
        char[] characters = text;
        long value = magnitude;
        int at = position;
        for (char digit; at < end && (digit = (char) (characters[at] - '0')) <= 9; at++) {
            value = value * 10 + digit;
        }
        int count = at - position;
        magnitude = value;
        position = digitsEnd = at;
        return count;
    }

    private boolean readRest(char mark) {
        if (text[position] != mark && isGroupSeparator(text[position]) && !readGroups()) {
            return false;
        }
        if (position < end && text[position] == mark) {
            position++;
            fractionDigits = readDigits();
            traits |= Trait.FRACTION.bit() | Trait.PUNCTUATED.bit();
            // "1." is how lists and ordinals are written, but "1.e5" is a number.
            if (fractionDigits == 0 && position == end) {
                return false;
            }
        }
        return position == end || ((text[position] | ' ') == 'e' && readExponent());
    }

    private boolean readGroups() {
        char separator = text[position];
        if (integerDigits == 0 || integerDigits > 3 || text[digitsStart] == '0') {
            return false;
        }
        for (; position < end && text[position] == separator; integerDigits += 3) {
            position++;
            if (readDigits() != 3) {
                return false;
            }
        }
        traits |= Trait.GROUPED.bit()
                | (separator == ' ' ? Trait.SPACED.bit() : 0)
                | (separator == '.' || separator == ',' ? Trait.PUNCTUATED.bit() : 0);
        return true;
    }

    private static boolean isGroupSeparator(char character) {
        return ",. '\u2019\u00a0\u202f\u2009".indexOf(character) >= 0;
    }

    private boolean readExponent() {
        int at = position + 1;
        boolean negative = at < end && text[at] == '-';
        at += negative || (at < end && text[at] == '+') ? 1 : 0;
        if (at == end || end - at > 3) {
            return false;
        }
        for (; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return false;
            }
            exponent = exponent * 10 + (negative ? '0' - text[at] : text[at] - '0');
        }
        traits |= Trait.APPROXIMATE.bit();
        return true;
    }

    private boolean readWord() {
        if (end - digitsStart > "infinity".length()) {
            return false;
        }
        String word = new String(text, digitsStart, end - digitsStart);
        double infinity = Trait.NEGATIVE.in(traits) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return INFINITIES.contains(word) ? takeFloating(infinity) : NANS.contains(word) && takeFloating(Double.NaN);
    }

    /** Sets what depends on the size of a number with so many digits that it may not fit a long or a double. */
    private void judgeSize(int count) {
        int zeros = 0;
        for (int at = digitsStart; at < digitsEnd && (text[at] < '1' || text[at] > '9'); at++) {
            zeros += text[at] == '0' ? 1 : 0;
        }
        int significant = count - zeros;
        wide = significant > LONG_DIGITS + 1 || magnitude < 0;
        if (Trait.APPROXIMATE.in(traits)) {
            return;
        }
        for (int at = digitsEnd - 1; at >= digitsEnd - fractionDigits && text[at] == '0'; at--) {
            significant--;
        }
        boolean large = integerDigits > 16 || (integerDigits == 16 && Math.abs(toDouble()) >= DOUBLE_INTEGERS);
        traits |= significant > DOUBLE_DIGITS || large ? Trait.PRECISE.bit() : 0;
        if (wide && fractionDigits == 0 && !fits(0, false)) {
            traits |= fits(0, true) ? Trait.ABOVE_SIGNED.bit() : Trait.HUGE.bit();
        }
    }

    /** Codes such as {@code 12e345} look like numbers that would overflow, or vanish. */
    private boolean isWithinDouble() {
        if (Math.abs(exponent) + integerDigits + fractionDigits < 300) {
            return true;
        }
        double value = toDouble();
        return Double.isFinite(value) && value != 0;
    }

    private boolean takeExact(long unscaled, int scale) {
        if (unscaled == Long.MIN_VALUE) {
            takeWide(Long.toUnsignedString(unscaled));
        }
        magnitude = Math.abs(unscaled);
        fractionDigits = scale;
        int count = 0;
        while (count < POWERS.length && (wide || POWERS[count] <= magnitude)) {
            count++;
        }
        integerDigits = Math.max(0, count - scale);
        traits = (unscaled < 0 ? Trait.NEGATIVE.bit() : 0)
                | (scale > 0 ? Trait.FRACTION.bit() : 0)
                | (wide || magnitude > DOUBLE_INTEGERS ? Trait.PRECISE.bit() : 0);
        return true;
    }

    private boolean takeUnsigned(long bits) {
        takeExact(bits < 0 ? Long.MAX_VALUE : bits, 0);
        if (bits < 0) {
            takeWide(Long.toUnsignedString(bits));
        }
        traits |= Trait.UNSIGNED.bit() | (bits < 0 ? Trait.ABOVE_SIGNED.bit() : 0);
        return true;
    }

    private void takeWide(String digits) {
        wide = true;
        text = digits.toCharArray();
        digitsStart = 0;
        digitsEnd = text.length;
    }

    private boolean takeFloating(double value) {
        floating = true;
        floatingValue = value;
        traits = Trait.APPROXIMATE.bit();
        return true;
    }

    private BigDecimal toBigDecimal() {
        if (floating) {
            return BigDecimal.valueOf(floatingValue);
        }
        BigDecimal size = new BigDecimal(new BigInteger(digits()), fractionDigits - exponent);
        return Trait.NEGATIVE.in(traits) ? size.negate() : size;
    }

    private String digits() {
        if (!wide) {
            return Long.toString(magnitude);
        }
        StringBuilder digits = new StringBuilder();
        for (int at = digitsStart; at < digitsEnd; at++) {
            if (text[at] >= '0' && text[at] <= '9') {
                digits.append(text[at]);
            }
        }
        return digits.toString();
    }
}
