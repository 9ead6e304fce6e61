package io.fairseek.index.table.build;

import io.fairseek.index.table.Zones;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;

/** Gathers the {@link Zones} of a field while its codes are written, and writes them afterwards. */
final class ZoneWriter implements AutoCloseable {
    private final Sink sink;
    private final LayerKeys keys;
    private final Tape zones;

    private int ranks;
    private long least = Long.MAX_VALUE;
    private long greatest;
    private long lastRank;

    ZoneWriter(Sink sink, LayerKeys keys) {
        this.sink = sink;
        this.keys = keys;
        this.zones = sink.newTape();
    }

    /** Notes a code of the current key. */
    void add(long code) {
        least = Math.min(least, code);
        greatest = Math.max(greatest, code);
    }

    /** Ends the current key, which has {@code rank} among the keys of the layer. */
    void endKey(long rank) {
        lastRank = rank;
        if (++ranks == Zones.RANKS) {
            endZone();
        }
    }

    /** Writes the zones and returns their reference. */
    long finish() {
        if (ranks > 0) {
            endZone();
        }
        long reference = sink.align(Long.BYTES);
        zones.replay(sink::writeLong);
        return reference;
    }

    @Override
    public void close() {
        zones.close();
    }

    private void endZone() {
        zones.add(least);
        zones.add(greatest);
        zones.add(keys.key(lastRank));
        ranks = 0;
        least = Long.MAX_VALUE;
        greatest = 0;
    }
}
