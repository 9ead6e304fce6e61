package io.fairseek.index.table.build;

import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;
import java.util.function.LongUnaryOperator;

/** The values that one field of a new layer is to have, as numbers that ascend with them. */
interface FieldSource extends AutoCloseable {
    /** Returns a number of pairs that {@link #pairs()} does not exceed. */
    long most();

    /** Returns a number that none of the field's is below. */
    long least();

    /** Returns a number that none of the field's is above. */
    long greatest();

    /** Returns whether ranks never descend in {@link #pairs()}. */
    boolean isInRankOrder();

    /** Returns a new cursor over the pairs of a key's rank and a number, with any repeats. Any thread may call it. */
    Pairs pairs();

    /** Writes the values that the distinct {@code numbers} of the pairs stand for, given in ascending order. */
    Values writeValues(Sink sink, Tape numbers);

    @Override
    default void close() {}

    /**
     * The parts of a {@link io.fairseek.index.table.FieldHeader} that say what the codes stand for.
     *
     * @param earlierBytes how much of them was written before the rest of the field
     */
    record Values(long reference, long base, long earlierBytes) {
        /** Packs what {@code stored} gives for each of {@code numbers}, which lies in {@code least..greatest}. */
        static Values pack(Sink sink, Tape numbers, long least, long greatest, LongUnaryOperator stored) {
            PackedLongs.Writer packed = new PackedLongs.Writer(sink, greatest - least);
            numbers.replay(number -> packed.add(stored.applyAsLong(number) - least));
            return new Values(packed.reference(), least, 0);
        }
    }
}
