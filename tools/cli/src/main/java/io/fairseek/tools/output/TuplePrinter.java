package io.fairseek.tools.output;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.WeightType;
import io.fairseek.query.Rules;
import io.fairseek.query.Tuple;
import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** Writes the tuples of rules, with the weight as the last column. */
public final class TuplePrinter {
    private TuplePrinter() {}

    /** Returns how many tuples it wrote. A head with neither columns nor a weight is true or false. */
    public static long print(Rules rules, Printer printer) {
        List<Field> columns = rules.columns();
        boolean weighted = rules.weightType() != WeightType.NONE;
        if (printer.format().isRoaring()) {
            return printBitmap(rules, columns, weighted, printer);
        }
        List<String> names = new ArrayList<>(columns.stream().map(Field::name).toList());
        if (weighted) {
            names.add("weight");
        }
        if (names.isEmpty()) {
            return printer.printTruth(rules.exists());
        }
        FieldType[] types = columns.stream().map(Field::type).toArray(FieldType[]::new);
        return printer.printRows(
                Heading.of(names), rows -> rules.forEach(tuple -> write(tuple, types, weighted, rows)));
    }

    private static long printBitmap(Rules rules, List<Field> columns, boolean weighted, Printer printer) {
        FieldType type = columns.size() == 1 && !weighted ? columns.getFirst().type() : null;
        if (type != FieldType.INT && type != FieldType.UINT) {
            throw new InvalidInputException(
                    "--format " + printer.format() + " holds one column of integers, and no weights");
        }
        return BitmapPrinter.print(
                type == FieldType.INT ? KeyType.INT64 : KeyType.UINT64,
                keys -> rules.forEach(tuple -> keys.accept(tuple.getLong(0))),
                printer);
    }

    private static void write(Tuple tuple, FieldType[] types, boolean weighted, RowWriter rows) {
        for (int column = 0; column < types.length; column++) {
            if (types[column] == FieldType.INT) {
                rows.integer(tuple.getLong(column));
            } else {
                rows.cell(tuple.get(column));
            }
        }
        if (weighted) {
            rows.cell(tuple.weight());
        }
        rows.endRow();
    }
}
