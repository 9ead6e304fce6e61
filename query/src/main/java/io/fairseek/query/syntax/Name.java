package io.fairseek.query.syntax;

/** A name as written, with its quotes removed. Whether a point in it separates a table from a field is decided later. */
public record Name(String text, Place place) {
    /** Makes a name that was given in Java. */
    public static Name of(String text) {
        return new Name(text, Place.NOWHERE);
    }
}
