package io.fairseek.tools.input;

/** The sizes past which an input is refused, so that no file can exhaust the heap. */
public final class Limits {
    /** The UTF-8 bytes of one cell or one text key. */
    public static final int CELL_BYTES = 16 << 20;

    /** The characters of one row, which is held in memory whole. */
    public static final int ROW_CHARACTERS = 64 << 20;

    /** The values of one row, counting each element of a list. */
    public static final int ROW_VALUES = 1 << 20;

    /** The characters of a column's name. */
    public static final int NAME_CHARACTERS = 4096;

    public static final int TABLE_COLUMNS = 10_000;
    public static final int RELATION_COLUMNS = 32;

    /** The levels of JSON objects and arrays inside each other. */
    public static final int NESTING = 1_000;

    public static final String LONG_CELL = "a cell is longer than the limit of 16 MiB";
    public static final String LONG_NAME = "a column's name is longer than the limit of 4,096 characters";
    public static final String MANY_COLUMNS = "there are more columns than the limit of 10,000";

    private Limits() {}

    /** Tells whether text is over {@link #CELL_BYTES}. Only text of several megabytes is looked at. */
    public static boolean exceedsCell(char[] characters, int start, int length) {
        if (length <= CELL_BYTES / 3) {
            return false;
        }
        long bytes = 0;
        for (int i = start; i < start + length; i++) {
            char character = characters[i];
            bytes += character < 0x80 ? 1 : character < 0x800 || Character.isSurrogate(character) ? 2 : 3;
        }
        return bytes > CELL_BYTES;
    }
}
