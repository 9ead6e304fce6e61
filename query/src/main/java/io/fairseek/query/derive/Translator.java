package io.fairseek.query.derive;

import io.fairseek.index.table.TableField;
import io.fairseek.query.program.TextIds;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Turns the ids that a field has for its texts into the program's, remembering the latest few thousand. For one thread. */
final class Translator implements LongUnaryOperator {
    private static final int SLOTS = 1 << 12;

    private final TableField field;
    private final TextIds texts;
    private final long[] asked = new long[SLOTS];
    private final long[] answers = new long[SLOTS];

    Translator(TableField field, TextIds texts) {
        this.field = field;
        this.texts = texts;
        Arrays.fill(asked, -1);
    }

    @Override
    public long applyAsLong(long id) {
        int slot = (int) id & (SLOTS - 1);
        if (asked[slot] != id) {
            answers[slot] = texts.id(String.valueOf(field.value(id)));
            asked[slot] = id;
        }
        return answers[slot];
    }
}
