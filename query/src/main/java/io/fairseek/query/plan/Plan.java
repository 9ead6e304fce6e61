package io.fairseek.query.plan;

import io.fairseek.query.cursor.AtLeast;
import io.fairseek.query.cursor.Chain;
import io.fairseek.query.cursor.Difference;
import io.fairseek.query.cursor.Filtered;
import io.fairseek.query.cursor.Intersection;
import io.fairseek.query.cursor.Union;
import io.fairseek.query.source.RangeSeek;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.file.Pages;
import io.fairseek.store.kernel.BitOperation;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Supplier;

/** A recipe for a cursor tree. The constructors build exactly what they are told; {@link Plans} also simplifies. */
public sealed interface Plan {
    /** Every key there is. */
    Range ALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE, "every key");

    /** No key. */
    Range NONE = new Range(0, -1, "no key");

    /** Makes this node's cursor, over inputs that {@code opener} opens. */
    BlockSeek open(Opener opener);

    /** Returns a number of keys that the result should not exceed. {@link Long#MAX_VALUE} means no idea. */
    long estimate();

    /** Names the node when a query is explained. */
    String label();

    /** A stored column. Its cursors are copies of {@code start}, which itself never moves. */
    record Column(String label, Pages pages, long reference, ColumnSeek start) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return start.copy();
        }

        @Override
        public long estimate() {
            return start.size();
        }
    }

    /** Any other source of keys. It is {@code listed} if they come from the query's text rather than from data. */
    record Leaf(String label, Supplier<? extends BlockSeek> cursors, long estimate, boolean listed) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return cursors.get();
        }
    }

    /** Every key in {@code low..high}. */
    record Range(long low, long high, String label) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new RangeSeek(low, high);
        }

        @Override
        public long estimate() {
            return low > high ? 0 : high - low + 1 > 0 ? high - low + 1 : Long.MAX_VALUE;
        }
    }

    /** An intersection. */
    record And(List<Plan> inputs, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new Intersection(opener.openAll(inputs));
        }

        /** Returns whether the first two inputs are columns of which one ends before the other begins. */
        boolean startsWithColumnsApart() {
            return inputs.size() > 1
                    && inputs.get(0) instanceof Column left
                    && inputs.get(1) instanceof Column right
                    && !left.start().overlaps(right.start());
        }

        @Override
        public String label() {
            return "AND";
        }
    }

    /** A union. */
    record Or(List<Plan> inputs, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return Union.of(opener.openAll(inputs));
        }

        @Override
        public String label() {
            return "OR";
        }
    }

    /** A difference. */
    record Except(Plan left, Plan right, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new Difference(opener.open(left), opener.open(right));
        }

        @Override
        public String label() {
            return "EXCEPT";
        }
    }

    /** Inputs applied to the empty set from left to right, each by its operation. */
    record Sequence(List<Plan> inputs, List<BitOperation> operations, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new Chain(opener.openAll(inputs), operations.toArray(new BitOperation[0]));
        }

        @Override
        public String label() {
            boolean onlyXor = operations.lastIndexOf(BitOperation.OR) < 1 && !operations.contains(BitOperation.AND_NOT);
            return onlyXor ? "XOR" : "OR, XOR and EXCEPT in turn";
        }
    }

    /** The keys of at least {@code needed} inputs. */
    record Threshold(int needed, List<Plan> inputs, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new AtLeast(needed, opener.openAll(inputs));
        }

        @Override
        public String label() {
            return "at least " + needed + " of " + inputs.size();
        }
    }

    /** The keys of the input that pass a test. */
    record Where(String label, Plan input, Supplier<LongPredicate> tests, long estimate) implements Plan {
        @Override
        public BlockSeek open(Opener opener) {
            return new Filtered(opener.open(input), tests.get());
        }
    }
}
