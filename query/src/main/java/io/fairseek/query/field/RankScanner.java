package io.fairseek.query.field;

import io.fairseek.index.table.FieldLayer;
import io.fairseek.index.table.Zones;
import io.fairseek.query.field.CodeTest.Verdict;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Layouts;
import io.fairseek.store.kernel.Kernels;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Tests consecutive ranks of a field, a bit for each. Zones settle whole stretches, the sketch settles most of the
 * other keys, and only those in a bin at the edge of a range are tested by their code. For one thread.
 */
final class RankScanner {
    private static final int STRETCH_WORDS = Zones.RANKS / Long.SIZE;

    /** Each run of bins takes a pass over the sketch. Past this many, one pass that looks up every byte is faster. */
    private static final int MOST_PASSES = 12;

    private final CodeTest test;
    private final FieldLayer values;
    private final PackedLongs sketch;
    private final MemorySegment memory;
    private final Bins sure;
    private final Bins unsure;
    private final long[] doubts = new long[STRETCH_WORDS];

    /** The bins with one verdict: a 1 for each in {@code flags}, and the first and last of each of their runs. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a hot loop reads the array.
    private record Bins(byte[] flags, IntArrayList runs) {
        static Bins of(Verdict[] verdicts, Verdict wanted) {
            Bins bins = new Bins(new byte[verdicts.length], new IntArrayList());
            for (int bin = 0; bin < verdicts.length; bin++) {
                if (verdicts[bin] == wanted) {
                    bins.flags[bin] = 1;
                    if (bin == 0 || verdicts[bin - 1] != wanted) {
                        bins.runs.addInt(bin);
                        bins.runs.addInt(bin);
                    }
                    bins.runs.setInt(bins.runs.size() - 1, bin);
                }
            }
            return bins;
        }
    }

    RankScanner(CodeTest test) {
        this.test = test;
        this.values = test.values();
        this.sketch = values.sketch();
        this.memory = values.pages().memory();
        Verdict[] verdicts = test.judgeBins();
        this.sure = Bins.of(verdicts, Verdict.ALL);
        this.unsure = Bins.of(verdicts, Verdict.SOME);
    }

    /** Sets bit {@code i} of {@code bits} if the key at rank {@code first + i} passes, and clears all the others. */
    void scan(long first, int count, Window bits) {
        bits.clear();
        try (Batch doubtful = bits.scratch().batch()) {
            int whole = count / Long.SIZE;
            for (int word = 0; word < whole; word += STRETCH_WORDS) {
                int words = Math.min(STRETCH_WORDS, whole - word);
                scanStretch(first + (long) word * Long.SIZE, bits.words, word, words, doubtful);
            }
            doubtful.addRun(first + (long) whole * Long.SIZE, count % Long.SIZE);
            int passed = test.sift(doubtful, 0, 0, 0, true);
            for (int i = 0; i < passed; i++) {
                int bit = (int) (doubtful.keys[i] - first);
                bits.words[bit / Long.SIZE] |= 1L << bit;
            }
        }
    }

    /** Marks the ranks that are sure to pass, and lists those that may. */
    private void scanStretch(long rank, long[] words, int from, int count, Batch doubtful) {
        int ranks = count * Long.SIZE;
        Verdict verdict = test.judgeZones(rank >>> Zones.SHIFT, (rank + ranks - 1) >>> Zones.SHIFT);
        if (verdict != Verdict.SOME) {
            Arrays.fill(words, from, from + count, verdict == Verdict.ALL ? -1L : 0);
        } else if (values.hasSeveral()) {
            doubtful.addRun(rank, ranks);
        } else {
            sketch.check(rank, ranks);
            mark(sure, rank, words, from, count);
            if (!unsure.runs.isEmpty()) {
                listUnsure(rank, count, doubtful);
            }
        }
    }

    /** Few words have a bit, and which ones cannot be predicted, so they are first picked out without a branch. */
    private void listUnsure(long rank, int count, Batch doubtful) {
        Arrays.fill(doubts, 0);
        mark(unsure, rank, doubts, 0, count);
        long occupied = 0;
        for (int i = 0; i < count; i++) {
            occupied |= ((doubts[i] | -doubts[i]) >>> (Long.SIZE - 1)) << i;
        }
        for (; occupied != 0; occupied &= occupied - 1) {
            int word = Long.numberOfTrailingZeros(occupied);
            doubtful.addBits(rank + (long) word * Long.SIZE, doubts[word]);
        }
    }

    private void mark(Bins bins, long rank, long[] words, int from, int count) {
        long at = sketch.offsetOf(rank);
        if (bins.runs.size() <= 2 * MOST_PASSES) {
            for (int i = 0; i < bins.runs.size(); i += 2) {
                Kernels.ACTIVE.markBytes(memory, at, bins.runs.getInt(i), bins.runs.getInt(i + 1), words, from, count);
            }
            return;
        }
        for (int i = 0; i < count * Long.SIZE; i++) {
            words[from + i / Long.SIZE] |= (long) bins.flags[Byte.toUnsignedInt(memory.get(Layouts.BYTE, at + i))] << i;
        }
    }
}
