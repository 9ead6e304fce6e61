package io.fairseek.tools.input.value;

/** What about the spelling or the size of a number bears on the type of its column. A set of these is an int. */
public enum Trait {
    NEGATIVE,
    /** It starts with a plus sign, as telephone numbers do. */
    PLUS,
    LEADING_ZERO,
    FRACTION,
    /** It has thousands separators. */
    GROUPED,
    /** Those are ordinary spaces, as in telephone numbers. */
    SPACED,
    /** It has a point or a comma, whose meaning depends on the country. */
    PUNCTUATED,
    /** It has an exponent, is not finite, or was stored as floating point. */
    APPROXIMATE,
    /** It is an integer that only {@code uint64} holds. */
    ABOVE_SIGNED,
    /** It is an integer that no 64 bits hold. */
    HUGE,
    /** A double would lose some of its digits. */
    PRECISE,
    /** Its format declares it unsigned and of 64 bits. */
    UNSIGNED;

    @SuppressWarnings("EnumOrdinal") // The bits are never stored, and an EnumSet for each cell is too slow.
    public int bit() {
        return 1 << ordinal();
    }

    public boolean in(int traits) {
        return (traits & bit()) != 0;
    }
}
