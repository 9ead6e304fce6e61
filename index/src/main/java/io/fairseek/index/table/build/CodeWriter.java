package io.fairseek.index.table.build;

import io.fairseek.index.table.Sketch;
import io.fairseek.index.table.Zones;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;

/** Writes the codes of a field with one for each key, and then the sketch and the zones that follow from them. */
final class CodeWriter implements AutoCloseable {
    /** A sketch starts at a cache line, as the vectors that scan it then do. */
    private static final int SKETCH_ALIGNMENT = 64;

    /** The search for a code's bin starts from a table with up to this many bits of index. */
    private static final int TABLE_BITS = 16;

    private final Sink sink;
    private final PackedLongs.Writer codes;
    private final ZoneWriter zones;
    private final boolean needsSketch;

    private final long[] binEnds;
    private final int shift;
    private final byte[] firstBins;

    /** The sketch so far, eight bins to a number. */
    private final Tape bins;

    private long latestBins;
    private long count;

    /** Starts the codes. Nothing else may write to the sink until {@link #finish}. */
    CodeWriter(Sink sink, LayerKeys keys, Postings postings) {
        this.sink = sink;
        sink.align(postings.pairs() < Zones.RANKS ? 1 : SKETCH_ALIGNMENT);
        this.codes = new PackedLongs.Writer(sink, postings.distinct());
        this.zones = new ZoneWriter(sink, keys);
        this.bins = sink.newTape();
        this.needsSketch = !Sketch.isExact(postings.distinct());
        this.binEnds = postings.binEnds();
        this.shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(postings.distinct()) - TABLE_BITS);
        this.firstBins = new byte[(int) (postings.distinct() >>> shift) + 1];
        for (int i = 0, bin = 0; i < firstBins.length; i++) {
            bin = binFrom(bin, (long) i << shift);
            firstBins[i] = (byte) bin;
        }
    }

    /** Adds the code of the next key, which has {@code rank} among the keys of the layer. */
    void add(long rank, long code) {
        codes.add(code);
        zones.add(code);
        zones.endKey(rank);
        if (needsSketch) {
            long bin = binFrom(Byte.toUnsignedInt(firstBins[(int) (code >>> shift)]), code);
            latestBins |= bin << (Byte.SIZE * count++);
            if (count % Long.BYTES == 0) {
                bins.add(latestBins);
                latestBins = 0;
            }
        }
    }

    CodeArrays finish() {
        long sketch = codes.reference();
        if (needsSketch) {
            sink.align(SKETCH_ALIGNMENT);
            sketch = new PackedLongs.Writer(sink, Sketch.BINS).reference();
            bins.replay(sink::writeLong);
            sink.writeLong(latestBins);
        }
        return new CodeArrays(codes.reference(), 0, sketch, zones.finish());
    }

    @Override
    public void close() {
        try (zones) {
            bins.close();
        }
    }

    private int binFrom(int first, long code) {
        int bin = first;
        while (bin < Sketch.BINS && binEnds[bin] <= code) {
            bin++;
        }
        return bin;
    }
}
