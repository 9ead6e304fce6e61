package io.fairseek.index.table;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.sort.ColumnTuples;
import io.fairseek.index.sort.Tuples;
import io.fairseek.store.column.Ranks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field through all the layers of a table. Safe to share.
 *
 * <p>Its <i>ids</i> are the codes of the layers laid end to end. So a value that occurs in several layers has several
 * ids, and ids ascend with their values only within a layer. {@link #ordinal} orders them across layers.
 */
public final class TableField {
    /** The values of the field in the table's layer at {@code level}, whose ids start at {@code firstId}. */
    public record Part(int level, FieldLayer values, long firstId) {}

    /** Takes a key in stored form and the id of one of its values. */
    public interface PairConsumer {
        void accept(long key, long id);
    }

    private final Table table;
    private final Field field;
    private final List<Part> parts = new ArrayList<>();
    private final long noValue;

    TableField(Table table, int position) {
        this.table = table;
        this.field = table.schema().fields().get(position);
        long ids = 0;
        for (int level = 0; level < table.layers().size(); level++) {
            FieldLayer values = table.layers().get(level).field(position, field);
            if (values != null) {
                parts.add(new Part(level, values, ids));
                ids += values.distinct();
            }
        }
        this.noValue = ids;
    }

    public Table table() {
        return table;
    }

    public Field field() {
        return field;
    }

    /** Returns the layers that have values, oldest first. */
    public List<Part> parts() {
        return parts;
    }

    /** Returns the id that stands for no value, which is one above the last of the others. */
    public long noValue() {
        return noValue;
    }

    /** Returns whether a layer stores lists of codes, be it only for keys that have since been deleted. */
    public boolean hasLists() {
        return parts.stream().anyMatch(part -> part.values.hasSeveral());
    }

    /** Returns whether a key of the table has several values. */
    public boolean hasSeveral() {
        return parts.stream().anyMatch(part -> part.values.hasSeveral() && hasRepeatedKey(part, 2));
    }

    /** Returns whether a key of the table was given a value more than once, be it the same or another. */
    public boolean hasRepeats() {
        return parts.stream().anyMatch(part -> hasRepeatedKey(part, 1));
    }

    /** Returns the stored number of a value that is not text. */
    public long number(long id) {
        Part part = partOf(id);
        return part.values.number(id - part.firstId);
    }

    /** Puts the stored numbers of the first {@code count} ids, which all stand for values, into {@code out}. */
    public void numbers(long[] ids, int count, long[] out) {
        if (parts.size() != 1) {
            for (int i = 0; i < count; i++) {
                out[i] = number(ids[i]);
            }
            return;
        }
        parts.getFirst().values.numbers(ids, count, out);
    }

    /** Returns a text value in UTF-8. */
    public byte[] bytes(long id) {
        Part part = partOf(id);
        return part.values.texts().bytes(id - part.firstId);
    }

    /** Returns the Java value of {@code id}, or null for {@link #noValue()}. */
    public @Nullable Object value(long id) {
        if (id == noValue) {
            return null;
        }
        return isText() ? new String(bytes(id), StandardCharsets.UTF_8) : StoredValues.decode(field, number(id));
    }

    /** Compares the values of two ids. */
    public int compare(long left, long right) {
        if (parts.size() == 1 || partOf(left).firstId == partOf(right).firstId) {
            return Long.compare(left, right);
        }
        return isText() ? Arrays.compareUnsigned(bytes(left), bytes(right)) : Long.compare(number(left), number(right));
    }

    /**
     * Returns how many ids have a lower value than {@code id}. That is the same for equal values, ascends with them,
     * and is greatest for no value.
     */
    public long ordinal(long id) {
        if (parts.size() == 1 || id == noValue) {
            return id;
        }
        Part own = partOf(id);
        String text = isText() ? own.values.texts().text(id - own.firstId) : null;
        long ordinal = id - own.firstId;
        for (Part part : parts) {
            if (part.firstId != own.firstId) {
                ordinal += text == null
                        ? part.values.atLeast(number(id))
                        : part.values.texts().atLeast(text);
            }
        }
        return ordinal;
    }

    /** Gives {@code action} each key with each of its values, by ascending key and then value. */
    public void forEach(PairConsumer action) {
        FieldReader reader = new FieldReader(this);
        long[] one = new long[1];
        table.forEachKey(key -> {
            one[0] = key;
            reader.load(one, 1);
            for (long i = 0; i < reader.count(0); i++) {
                action.accept(key, reader.id(0, i));
            }
        });
    }

    public boolean isText() {
        return field.type() == FieldType.TEXT;
    }

    /** Looks for a repeated key of {@code part} that no later layer deletes, with at least so many {@code values}. */
    private boolean hasRepeatedKey(Part part, int values) {
        List<TableLayer> layers = table.layers();
        List<Ranks> deletions = layers.subList(part.level + 1, layers.size()).stream()
                .map(layer -> new Ranks(layer.pages(), layer.deleted()))
                .toList();
        Ranks ranks = part.values.ranks();
        for (Tuples keys = new ColumnTuples(
                        part.values.pages(), part.values.header().repeated());
                keys.next(); ) {
            long key = keys.tuple[0];
            long rank = ranks.of(key);
            if (part.values.start(rank + 1) - part.values.start(rank) >= values
                    && deletions.stream().noneMatch(deleted -> deleted.meets(key, key))) {
                return true;
            }
        }
        return false;
    }

    Part partOf(long id) {
        return parts.get(partIndex(id));
    }

    /** Returns the position among the {@link #parts()} of the one that {@code id} belongs to. */
    public int partIndex(long id) {
        int low = 0;
        for (int high = parts.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (parts.get(middle).firstId <= id) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
