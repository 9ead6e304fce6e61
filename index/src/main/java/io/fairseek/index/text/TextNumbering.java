package io.fairseek.index.text;

/** Gives lasting numbers, such as ranks or ids, to distinct texts that it is shown in ascending order. */
public interface TextNumbering {
    /** Returns the number for the first {@code length} bytes of {@code text}, an array that the caller reuses. */
    long number(byte[] text, int length);
}
