package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.index.sort.TupleSorter;
import io.fairseek.index.sort.Tuples;
import io.fairseek.index.table.FieldHeader;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.column.PackedLongs;
import io.fairseek.store.file.Sink;
import io.fairseek.store.file.Tape;

/** Writes one field of a layer: its postings, and then the half that leads from a key to its values. */
final class FieldWriter {
    /** Where fewer keys than one in so many have a value, only they get a code. */
    private static final int SPARSE = 8;

    private final Sink sink;
    private final LayerKeys keys;
    private final Inversion inversion;
    private final Postings postings;
    private final Workspace workspace;

    private long presentKeys;
    private boolean hasRepeats;

    private FieldWriter(Sink sink, LayerKeys keys, Inversion inversion, Postings postings, Workspace workspace) {
        this.sink = sink;
        this.keys = keys;
        this.inversion = inversion;
        this.postings = postings;
        this.workspace = workspace;
    }

    /** Writes a field and returns its reference, which is 0 if it has no values. */
    static long write(Sink sink, LayerKeys keys, FieldSource source, Inversion inversion, Workspace workspace) {
        long start = sink.position();
        Postings postings = Postings.write(sink, keys, source, inversion.byValue());
        return postings == null ? 0 : new FieldWriter(sink, keys, inversion, postings, workspace).finish(start);
    }

    private long finish(long start) {
        survey();
        boolean several = postings.pairs() > presentKeys;
        boolean everyKey = !several && presentKeys >= keys.size() / SPARSE;
        long present = presentKeys == keys.size() ? keys.column() : writeKeys(1);
        long repeated = hasRepeats ? writeKeys(2) : 0;
        CodeArrays codes = several ? writeLists() : writeSingles(everyKey);
        return new FieldHeader(
                        postings.distinct(),
                        postings.values().reference(),
                        postings.values().base(),
                        postings.columns(),
                        postings.before(),
                        present,
                        repeated,
                        everyKey ? keys.column() : present,
                        codes.codes(),
                        codes.starts(),
                        codes.sketch(),
                        codes.zones(),
                        sink.position() - start + postings.values().earlierBytes())
                .write(sink);
    }

    private void survey() {
        Pairs pairs = inversion.ranks();
        long previous = -1;
        long given = 0;
        for (int size; (size = pairs.next()) > 0; given += size) {
            for (int i = 0; i < size; i++) {
                presentKeys += pairs.ranks[i] == previous ? 0 : 1;
                previous = pairs.ranks[i];
            }
        }
        hasRepeats = given > presentKeys;
    }

    /** Writes the column of the keys that were given a value at least so many {@code times}. */
    private long writeKeys(int times) {
        try (ColumnWriter column = new ColumnWriter(sink, true)) {
            Pairs pairs = inversion.ranks();
            long previous = -1;
            long seen = 0;
            for (int size; (size = pairs.next()) > 0; ) {
                for (int i = 0; i < size; i++) {
                    seen = pairs.ranks[i] == previous ? seen + 1 : 1;
                    previous = pairs.ranks[i];
                    if (seen == times) {
                        column.add(keys.key(previous));
                    }
                }
            }
            return column.finish();
        }
    }

    /** Writes the code of each key that has one, and for {@code everyKey} also the code for none for the others. */
    private CodeArrays writeSingles(boolean everyKey) {
        try (CodeWriter codes = new CodeWriter(sink, keys, postings)) {
            Pairs pairs = inversion.byRank();
            long next = 0;
            for (int size; (size = pairs.next()) > 0; ) {
                for (int i = 0; i < size; i++) {
                    long rank = pairs.ranks[i];
                    for (; everyKey && next < rank; next++) {
                        codes.add(next, postings.distinct());
                    }
                    if (rank >= next) {
                        codes.add(rank, pairs.values[i]);
                        next = rank + 1;
                    }
                }
            }
            for (; everyKey && next < keys.size(); next++) {
                codes.add(next, postings.distinct());
            }
            return codes.finish();
        }
    }

    private CodeArrays writeLists() {
        try (ZoneWriter zones = new ZoneWriter(sink, keys);
                Tape lengths = sink.newTape();
                TupleSorter list = TupleSorter.distinct(1, workspace)) {
            PackedLongs.Writer codes = new PackedLongs.Writer(sink, postings.distinct());
            Pairs pairs = inversion.byRank();
            long rank = -1;
            for (int size; (size = pairs.next()) > 0; ) {
                for (int i = 0; i < size; i++) {
                    if (pairs.ranks[i] != rank && rank >= 0) {
                        lengths.add(writeList(list, rank, codes, zones));
                    }
                    rank = pairs.ranks[i];
                    list.add(pairs.values[i]);
                }
            }
            lengths.add(writeList(list, rank, codes, zones));
            return new CodeArrays(codes.reference(), writeStarts(lengths), 0, zones.finish());
        }
    }

    /** Moves the codes of one key out of {@code list}, and returns how many distinct ones there were. */
    private static long writeList(TupleSorter list, long rank, PackedLongs.Writer codes, ZoneWriter zones) {
        long length = 0;
        for (Tuples sorted = list.sorted(); sorted.next(); length++) {
            codes.add(sorted.tuple[0]);
            zones.add(sorted.tuple[0]);
        }
        zones.endKey(rank);
        list.clear();
        return length;
    }

    private long writeStarts(Tape lengths) {
        PackedLongs.Writer starts = new PackedLongs.Writer(sink, postings.pairs());
        long[] start = {0};
        starts.add(0);
        lengths.replay(length -> {
            start[0] += length;
            starts.add(start[0]);
        });
        return starts.reference();
    }
}
