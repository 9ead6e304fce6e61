package io.fairseek.index.catalog;

import io.fairseek.index.KeyType;
import io.fairseek.index.scratch.LongArray;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.text.TextKeys;
import io.fairseek.index.text.TextSorter;
import io.fairseek.store.file.SegmentWriter;
import java.lang.foreign.Arena;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * One layer of one name while it is being built. It has the segment's sink to itself, and counts for nothing until
 * {@link #finish}, so a build that stops halfway can never be committed.
 */
public final class Draft {
    private final String name;
    private final Kind kind;
    private final KeyType keyType;
    private final List<Layer> beneath;
    private final OpenSegment segment;
    private final long start;
    private final Deque<Runnable> cleanups = new ArrayDeque<>(4);

    /** The bytes written since the start that are no part of the layer. */
    private long otherBytes;

    private boolean open = true;

    public Draft(String name, Kind kind, KeyType keyType, List<Layer> beneath, OpenSegment segment) {
        this.name = name;
        this.kind = kind;
        this.keyType = keyType;
        this.beneath = beneath;
        this.segment = segment;
        this.start = segment.sink().position();
    }

    public String name() {
        return name;
    }

    public KeyType keyType() {
        return keyType;
    }

    /** Returns the layers that this one adds to, oldest first. There are none if it starts the name afresh. */
    public List<Layer> beneath() {
        return beneath;
    }

    public SegmentWriter sink() {
        return segment.sink();
    }

    public Workspace workspace() {
        return segment.workspace();
    }

    /** Returns text keys that cover all the layers {@link #beneath}. */
    public TextKeys textKeys() {
        return segment.textKeys().known();
    }

    /**
     * Finishes {@code texts} as keys of the store, which may write to the sink. A build calls this once.
     *
     * @return the store's id for each provisional id, which lasts until the build ends
     */
    public LongArray assignTextIds(TextSorter texts) {
        long before = sink().position();
        LongArray ids = segment.textKeys().assignIds(texts);
        atEnd(ids::close);
        otherBytes += sink().position() - before;
        return ids;
    }

    /** Returns the text keys with those that this build has added, which are readable until {@code arena} closes. */
    public TextKeys textKeysSoFar(Arena arena) {
        return segment.textKeys().all(arena);
    }

    /** Notes that {@code bytes} which were written will not be reachable. */
    public void waste(long bytes) {
        otherBytes += bytes;
        segment.waste(bytes);
    }

    /** Has {@code cleanup} run when the build ends, however it does. The last to be given runs first. */
    public void atEnd(Runnable cleanup) {
        cleanups.push(cleanup);
    }

    public boolean isOpen() {
        return open;
    }

    public void requireOpen() {
        if (!open) {
            throw new IllegalStateException("the build of " + name + " has ended");
        }
    }

    /** Ends the build with the layer at {@code payload}, on top of those beneath. */
    public void finish(long payload) {
        finish(payload, beneath.isEmpty() ? Entry.Marker.BASE : Entry.Marker.APPEND);
    }

    /** Ends the build with a layer that takes the place of those beneath. */
    public void finishAsBase(long payload) {
        finish(payload, Entry.Marker.BASE);
    }

    /** Ends the build, if it is open, leaving the name as it was. */
    public void discard() {
        if (open) {
            waste(layerBytes());
            end();
        }
    }

    /** Discards the build because of {@code failure}, and returns that for the caller to throw. */
    public RuntimeException fail(RuntimeException failure) {
        try {
            discard();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    private void finish(long payload, Entry.Marker marker) {
        requireOpen();
        end();
        segment.put(name, new Entry(kind, keyType, marker, payload, layerBytes()));
    }

    private long layerBytes() {
        return sink().position() - start - otherBytes;
    }

    private void end() {
        open = false;
        while (!cleanups.isEmpty()) {
            cleanups.pop().run();
        }
    }
}
