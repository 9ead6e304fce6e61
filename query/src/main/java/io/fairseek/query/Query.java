package io.fairseek.query;

import io.fairseek.index.KeyType;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.SetBuilder;
import io.fairseek.index.write.StoreWriter;
import io.fairseek.index.write.TableDeletion;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.drive.Workers;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.Seek;
import io.fairseek.store.block.Batch;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.roaringbitmap.RoaringBitmap;
import org.roaringbitmap.RoaringBitmapWriter;
import org.roaringbitmap.longlong.Roaring64Bitmap;

/**
 * A filter over a store, ready to be consumed.
 *
 * <p>A query is immutable and may be shared between threads: a method that sets something returns a new query. Each
 * consuming method runs it afresh on the store's current commit, so keep a query to save parsing and looking up names
 * again. No result is cached, and the memory that a run needs depends on the filter's shape alone.
 *
 * <p>Integer keys come in ascending order, and {@code uint64} keys in ascending unsigned order. Text keys come as ids,
 * which {@link #keyText} spells out.
 *
 * <p>A consuming method throws {@link InvalidInputException} for a name or a type that the store does not have,
 * {@link io.fairseek.store.DamagedStoreException} rather than give a wrong answer, {@link StoppedException} at a
 * deadline, a cancellation or an interrupt, and {@link IllegalStateException} once the store is closed.
 */
public final class Query {
    private final Source source;
    private final Settings settings;

    Query(Source source, Settings settings) {
        this.source = source;
        this.settings = settings;
    }

    /** Makes a query that consumes a cursor of {@code int64} keys. It can run only once, and on one thread. */
    public static Query of(Seek cursor) {
        return new Query(new CursorSource(cursor), Settings.DEFAULT);
    }

    /** Names the table that bare field names, {@code TRUE} and {@code NOT} refer to, where the store has several. */
    public Query table(String name) {
        return new Query(source.with(surroundings -> surroundings.withTable(name)), settings);
    }

    /** Starts at {@code key}, skipping to it in logarithmic time. */
    public Query from(long key) {
        return new Query(source, settings.withStart(codec -> codec.flip(key)));
    }

    /** Starts at a key that is given as {@link #keyText} spells it. */
    public Query from(String key) {
        return new Query(source, settings.withStart(codec -> codec.start(key)));
    }

    /** Stops after {@code count} keys. */
    public Query limit(long count) {
        return new Query(source, settings.withLimit(count));
    }

    /** Stops each run when {@code timeout} has passed since it began, also if it is finding nothing. */
    public Query timeout(Duration timeout) {
        return new Query(source, settings.withTimeout(timeout));
    }

    /** Stops a run once {@code cancelled}, which is polled every few microseconds, says so. */
    public Query cancelWhen(BooleanSupplier cancelled) {
        return new Query(source, settings.withCancellation(cancelled));
    }

    /** Lets counts and groups use up to {@code threads} threads: the calling one, and the rest from {@code executor}. */
    public Query parallel(Executor executor, int threads) {
        return new Query(source, settings.withWorkers(new Workers(executor, threads)));
    }

    /** Tells {@code observer} what work each run did, when it ends. */
    public Query observe(Consumer<Explanation> observer) {
        return new Query(source, settings.withObserver(observer));
    }

    /** Returns the type of the keys. */
    public KeyType keyType() {
        return run(run -> run.codec().type());
    }

    /** Spells out a key of this query: the number, unsigned if need be, or the text that has this id. */
    public String keyText(long key) {
        return run(run -> run.codec().text(run.codec().flip(key)));
    }

    /** Returns the number of keys, usually without listing them. */
    public long count() {
        return run(Run::count);
    }

    /** Returns whether there is a key, stopping at the first. */
    public boolean exists() {
        return atMost(1).count() > 0;
    }

    /** Counts the keys, and returns what work that took. */
    public Explanation explain() {
        Explanation[] explanation = new Explanation[1];
        observe(observed -> explanation[0] = observed).count();
        return explanation[0];
    }

    /** Returns the first {@code count} keys, or all if there are fewer. */
    public long[] first(int count) {
        return atMost(count).toArray();
    }

    /** Returns all the keys. */
    public long[] toArray() {
        KeyList keys = new KeyList(new long[(int) Math.min(settings.limit(), Driver.FULL_BATCH)]);
        forEachBatch(keys);
        return keys.size == keys.array.length ? keys.array : Arrays.copyOf(keys.array, keys.size);
    }

    /** Puts the first keys into {@code array}, and returns how many: fewer than its length only if there are no more. */
    public int fill(long[] array) {
        KeyList keys = new KeyList(array);
        atMost(array.length).forEachBatch(keys);
        return keys.size;
    }

    /** Gives each key to {@code action}. */
    public void forEach(LongConsumer action) {
        forEachBatch(batch -> {
            long[] keys = batch.keys;
            for (int i = 0, size = batch.size; i < size; i++) {
                action.accept(keys[i]);
            }
        });
    }

    /** Gives each key to {@code action}, as {@link #keyText} spells it. */
    public void forEachText(Consumer<String> action) {
        run(run -> run.forEachBatch(batch -> {
            for (int i = 0; i < batch.size; i++) {
                action.accept(run.text(batch.keys[i]));
            }
        }));
    }

    /** Starts a run that finds keys as you ask for them. */
    public Keys iterator() {
        return new Keys(source.start(settings));
    }

    /** Returns the keys as a lazy sequential stream. Close it if you do not consume all of it. */
    public LongStream stream() {
        Keys keys = iterator();
        int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
        return StreamSupport.longStream(Spliterators.spliteratorUnknownSize(keys, traits), false)
                .onClose(keys::close);
    }

    /**
     * Returns a cursor over the keys, to seek by hand or combine through {@link Cursors}. It keeps its commit open
     * while it is reachable, and heeds no limit or deadline. Every cursor ascends in signed order, so here {@code uint64}
     * keys from 2<sup>63</sup> up come first.
     */
    public Seek cursor() {
        return source.start(settings).detachCursor();
    }

    /**
     * Copies integer keys into a 32-bit bitmap.
     *
     * @throws InvalidInputException if one is negative or above 2<sup>32</sup> - 1
     */
    public RoaringBitmap toRoaring() {
        requireIntegers();
        RoaringBitmapWriter<RoaringBitmap> bitmap = RoaringBitmapWriter.writer().get();
        forEach(key -> {
            if (key >>> Integer.SIZE != 0) {
                throw new InvalidInputException(
                        "the key " + keyText(key) + " does not fit in a 32-bit Roaring bitmap. Use toRoaring64");
            }
            bitmap.add((int) key);
        });
        return bitmap.get();
    }

    /** Copies integer keys into a 64-bit bitmap. */
    public Roaring64Bitmap toRoaring64() {
        requireIntegers();
        Roaring64Bitmap bitmap = new Roaring64Bitmap();
        forEach(bitmap::addLong);
        bitmap.runOptimize();
        return bitmap;
    }

    /** Streams the keys into a set of {@code writer}, which may be of any store, for its next commit. Returns their number. */
    public long saveAs(StoreWriter writer, String name, WriteMode mode) {
        return copyTo(writer.set(name, keyType(), mode));
    }

    /**
     * Removes the keys from the set or table with {@code name}, for the next commit of {@code writer}, and returns how
     * many. The filter means what it does in any query, but that set or table bounds it. The keys are those of this
     * store's current commit, so open or refresh the store after opening the writer.
     */
    public long deleteFrom(StoreWriter writer, String name) {
        Query held = new Query(source.with(surroundings -> surroundings.within(name)), settings);
        if (writer.tableSchema(name).isEmpty()) {
            return held.copyTo(writer.deleteFromSet(name));
        }
        TableDeletion deletion = writer.deleteFromTable(name);
        try {
            if (held.keyType() == KeyType.TEXT) {
                held.forEachText(deletion::add);
            } else {
                held.forEach(deletion::add);
            }
            return deletion.finish();
        } finally {
            deletion.discard();
        }
    }

    /**
     * Starts a run with a row for each key. A column is a field, {@code table.field}, {@code key}, or {@code *} for all
     * the fields of the table.
     */
    public Rows select(List<String> columns) {
        return Rows.of(source.start(settings), run -> new SelectedRows(run, columns));
    }

    /** Does what {@link #select(List)} does. */
    public Rows select(String... columns) {
        return select(List.of(columns));
    }

    /** Groups the keys by the values of {@code fields}, or with none, into one group. */
    public Groups groupBy(List<String> fields) {
        return new Groups(source, settings, fields);
    }

    /** Does what {@link #groupBy(List)} does. */
    public Groups groupBy(String... fields) {
        return groupBy(List.of(fields));
    }

    private long copyTo(SetBuilder set) {
        try {
            if (keyType() == KeyType.TEXT) {
                forEachText(set::add);
            } else {
                forEachBatch(batch -> set.add(batch.keys, 0, batch.size));
            }
            return set.finish();
        } finally {
            set.discard();
        }
    }

    private Query atMost(long count) {
        return limit(Math.min(count, settings.limit()));
    }

    private void requireIntegers() {
        if (keyType() == KeyType.TEXT) {
            throw new InvalidInputException("a Roaring bitmap holds integers, and these keys are text");
        }
    }

    /** Hands out the keys as users see them. */
    private void forEachBatch(Consumer<Batch> action) {
        run(run -> run.forEachBatch(batch -> action.accept(run.flip(batch))));
    }

    private <T> T run(Function<Run, T> work) {
        try (Run run = source.start(settings)) {
            return run.guarded(work);
        }
    }

    /** Appends batches to an array, which is replaced by a larger one if it is full. */
    private static final class KeyList implements Consumer<Batch> {
        private long[] array;
        private int size;

        KeyList(long[] array) {
            this.array = array;
        }

        @Override
        public void accept(Batch batch) {
            int end = Math.addExact(size, batch.size);
            if (end > array.length) {
                array = Arrays.copyOf(array, Math.max(end, size + size / 2));
            }
            System.arraycopy(batch.keys, 0, array, size, batch.size);
            size = end;
        }
    }
}
