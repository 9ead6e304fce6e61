package io.fairseek.query.group;

import io.fairseek.index.table.FieldReader;
import io.fairseek.index.table.TableField;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.drive.Driver;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts and aggregates the keys of one thread, a batch and a column at a time. It holds a bounded number of groups,
 * and hands them to the {@link GroupSorter} when it is full and at the end.
 */
public final class Tally {
    /** A tally is full at this many cells. The state of fewer groups would fit a nearer cache, but be sorted oftener. */
    private static final int MOST_CELLS = 1 << 19;

    /** Clearing and reading back a dense slot costs about this many times less than hashing a key. */
    private static final int SLOTS_FOR_A_KEY = 4;

    private static final int FEW_SLOTS = 1 << 10;

    /** How many combinations of several values are added at once. */
    private static final int COMBINATIONS = 1024;

    private final Grouping grouping;
    private final GroupSorter sorter;
    private final Budget budget;
    private final int cells;
    private final Slots slots;
    private final boolean several;

    /** A reader for each field to group by, and then for each aggregate. */
    private final FieldReader[] readers;

    private final List<TableField> fields;

    private final @Nullable Consumer<Window> denseGear;
    private @Nullable Histogram histogram;

    private long[] state = {};
    private int[] places = {};
    private int[] valuePlaces = {};
    private long[] valueIds = {};
    private long[] spare = {};

    /** Makes a tally for about {@code keys} keys. */
    public Tally(Grouping grouping, long keys, GroupSorter sorter, Budget budget) {
        this.grouping = grouping;
        this.sorter = sorter;
        this.budget = budget;
        this.cells = grouping.cells();
        this.fields = new ArrayList<>(grouping.fields());
        long affordable = Math.min(MOST_CELLS / cells, FEW_SLOTS + SLOTS_FOR_A_KEY * Math.min(keys, MOST_CELLS));
        this.slots = fields.isEmpty() || DenseSlots.fit(fields, affordable)
                ? new DenseSlots(fields)
                : new HashedSlots(fields.size());
        grouping.aggregates().forEach(aggregate -> fields.add(aggregate.values()));
        this.several = fields.stream().anyMatch(TableField::hasLists);

        this.readers = fields.stream().map(FieldReader::new).toArray(FieldReader[]::new);
        this.denseGear = Histogram.suits(fields) ? this::take : null;
    }

    /** Adds all the keys that {@code driver} finds, and hands the groups to the sorter. */
    public void addAll(Driver driver) {
        boolean more = true;
        while (more) {
            more = step(driver);
        }
    }

    /** Adds the keys of one step of {@code driver}. If it has none left, hands over the groups and returns false. */
    public boolean step(Driver driver) {
        if (driver.step(denseGear)) {
            add(driver.batch());
            return true;
        }
        if (histogram != null) {
            histogram.forEach(this::addCombination);
        }
        flush();
        return false;
    }

    private void take(Window window) {
        if (Histogram.isDense(window)) {
            histogram = histogram == null ? new Histogram(fields) : histogram;
            histogram.take(window);
        }
    }

    private void add(Batch batch) {
        if (batch.size == 0) {
            return;
        }
        long[][] ids = new long[readers.length][];
        for (int i = 0; i < readers.length; i++) {
            ids[i] = readers[i].load(batch.keys, batch.size);
        }
        if (several) {
            addLists(batch.size);
        } else {
            add(ids, batch.size);
        }
    }

    private void addCombination(long[] ids, long keys) {
        long[][] columns = new long[ids.length][];
        Arrays.setAll(columns, i -> new long[] {ids[i]});
        place(columns, 1);
        int at = places[0];
        state[at++] += keys;
        int reader = grouping.fields().size();
        for (Aggregate aggregate : grouping.aggregates()) {
            long id = ids[reader++];
            if (id != aggregate.values().noValue()) {
                aggregate.add(id, keys, state, at);
            }
            at += aggregate.cells();
        }
    }

    /** Hands the groups to the sorter, and starts afresh. */
    private void flush() {
        sorter.add(slots, state);
        slots.clear();
        Arrays.fill(state, 0);
    }

    /** Counts each key in every combination of its values. */
    private void addLists(int keys) {
        long[][] ids = new long[readers.length][COMBINATIONS];
        long[] positions = new long[grouping.fields().size()];
        int size = 0;
        for (int key = 0; key < keys; key++) {
            do {
                for (int i = 0; i < readers.length; i++) {
                    ids[i][size] = readers[i].id(key, i < positions.length ? positions[i] : aggregated(i, key));
                }
                if (++size == COMBINATIONS) {
                    budget.check();
                    add(ids, size);
                    size = 0;
                }
            } while (nextCombination(positions, key));
        }
        add(ids, size);
    }

    /** Returns which of a key's values the aggregate that has {@code reader} takes. */
    private long aggregated(int reader, int key) {
        boolean greatest =
                grouping.aggregates().get(reader - grouping.fields().size()).takesGreatest();
        return greatest ? Math.max(0, readers[reader].count(key) - 1) : 0;
    }

    private boolean nextCombination(long[] positions, int key) {
        for (int i = 0; i < positions.length; i++) {
            if (++positions[i] < readers[i].count(key)) {
                return true;
            }
            positions[i] = 0;
        }
        return false;
    }

    /** Finds the state of each of {@code size} combinations of ids. */
    private void place(long[][] ids, int size) {
        if (slots instanceof HashedSlots
                && slots.end() * (cells + grouping.fields().size()) > MOST_CELLS) {
            flush();
        }
        makeRoom(size);
        slots.place(ids, size, cells, places);
        if (state.length < slots.end() * cells) {
            state = Arrays.copyOf(state, Math.max(slots.end() * cells, 2 * state.length));
        }
    }

    private void add(long[][] ids, int size) {
        place(ids, size);
        for (int i = 0; i < size; i++) {
            state[places[i]]++;
        }
        int reader = grouping.fields().size();
        int offset = 1;
        for (Aggregate aggregate : grouping.aggregates()) {
            aggregate(aggregate, ids[reader++], size, offset);
            offset += aggregate.cells();
        }
    }

    private void aggregate(Aggregate aggregate, long[] ids, int size, int offset) {
        long none = aggregate.values().noValue();
        int first = 0;
        while (first < size && ids[first] != none) {
            first++;
        }
        if (first == size) {
            aggregate.add(ids, places, size, state, offset, spare);
            return;
        }
        int values = 0;
        for (int i = 0; i < size; i++) {
            valueIds[values] = ids[i];
            valuePlaces[values] = places[i];
            values += ids[i] == none ? 0 : 1;
        }
        aggregate.add(valueIds, valuePlaces, values, state, offset, spare);
    }

    private void makeRoom(int size) {
        if (places.length < size) {
            int length = Math.max(size, 2 * places.length);
            places = new int[length];
            valuePlaces = new int[length];
            valueIds = new long[length];
            spare = new long[length];
        }
    }
}
