package io.fairseek.index.text;

import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;

/** Writes one {@link TextDictionary}. Nothing else may write to the sink from its making until {@link #finish}. */
public final class TextDictionaryWriter implements TextNumbering, AutoCloseable {
    private final Sink sink;
    private final long start;
    private final Tape ends;

    public TextDictionaryWriter(Sink sink) {
        this.sink = sink;
        this.start = sink.position();
        this.ends = sink.newTape();
    }

    /** Adds a text that is above all the earlier ones, and returns its rank. */
    @Override
    public long number(byte[] text, int length) {
        sink.write(text, 0, length);
        ends.add(sink.position() - start);
        return ends.size() - 1;
    }

    public long size() {
        return ends.size();
    }

    /** Ends the dictionary and returns its reference. */
    public long finish() {
        PackedLongs.Writer bounds = new PackedLongs.Writer(sink, sink.position() - start);
        bounds.add(0);
        ends.replay(bounds::add);
        return sink.writeHeader(size(), start, bounds.reference());
    }

    @Override
    public void close() {
        ends.close();
    }
}
