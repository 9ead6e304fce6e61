package io.fairseek.query;

import io.fairseek.index.Field;
import io.fairseek.index.table.FieldCensus;
import io.fairseek.index.table.Table;
import io.fairseek.index.table.TableField;
import java.util.ArrayList;
import java.util.List;

/**
 * What one field of a table holds.
 *
 * @param distinct how many different values it has
 * @param nulls how many keys of the table have no value
 * @param several whether a key has more than one
 * @param bytes how much of the store it takes, including what a merge has yet to free
 */
public record FieldSummary(Field field, long distinct, long nulls, boolean several, long bytes) {
    static List<FieldSummary> of(Table table) {
        List<FieldSummary> summaries = new ArrayList<>();
        for (int position = 0; position < table.schema().fields().size(); position++) {
            TableField field = table.field(position);
            FieldCensus census = FieldCensus.of(field);
            summaries.add(new FieldSummary(
                    field.field(),
                    census.distinct(),
                    table.size() - census.keys(),
                    field.hasSeveral(),
                    census.bytes()));
        }
        return List.copyOf(summaries);
    }
}
