package io.fairseek.tools.bench.tables;

import static io.fairseek.index.FieldType.DATE;
import static io.fairseek.index.FieldType.DECIMAL;
import static io.fairseek.index.FieldType.INT;
import static io.fairseek.index.FieldType.TEXT;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.fairseek.index.Field;
import io.fairseek.tools.bench.row.Setup;
import io.trino.tpch.LineItem;
import io.trino.tpch.LineItemGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** TPC-H's {@code lineitem} as a CSV file: six million rows at scale 1. */
final class LineItems {
    static final List<Field> FIELDS = List.of(
            new Field("orderkey", INT),
            new Field("partkey", INT),
            new Field("suppkey", INT),
            new Field("linenumber", INT),
            new Field("quantity", INT),
            new Field("extendedprice", DECIMAL, 2),
            new Field("discount", DECIMAL, 2),
            new Field("tax", DECIMAL, 2),
            new Field("returnflag", TEXT),
            new Field("linestatus", TEXT),
            new Field("shipdate", DATE),
            new Field("commitdate", DATE),
            new Field("receiptdate", DATE),
            new Field("shipinstruct", TEXT),
            new Field("shipmode", TEXT),
            new Field("comment", TEXT));

    private static final String FILE = "lineitem.csv";

    private LineItems() {}

    /** Returns the file, generating it unless it is cached. */
    static Path file(Setup setup, double scale) throws Exception {
        return setup.cached("lineitem-" + scale, FIELDS.toString(), folder -> write(folder.resolve(FILE), scale))
                .resolve(FILE);
    }

    private static void write(Path file, double scale) throws IOException {
        try (CsvWriter csv = CsvWriter.builder().build(file)) {
            csv.writeRecord(FIELDS.stream().map(Field::name).toList());
            for (LineItem item : new LineItemGenerator(scale, 1, 1)) {
                csv.writeRecord(
                        Long.toString(item.orderKey()),
                        Long.toString(item.partKey()),
                        Long.toString(item.supplierKey()),
                        Integer.toString(item.lineNumber()),
                        Long.toString(item.quantity()),
                        hundredths(item.extendedPriceInCents()),
                        hundredths(item.discountPercent()),
                        hundredths(item.taxPercent()),
                        item.returnFlag(),
                        item.status(),
                        LocalDate.ofEpochDay(item.shipDate()).toString(),
                        LocalDate.ofEpochDay(item.commitDate()).toString(),
                        LocalDate.ofEpochDay(item.receiptDate()).toString(),
                        item.shipInstructions(),
                        item.shipMode(),
                        item.comment());
            }
        }
    }

    private static String hundredths(long number) {
        return BigDecimal.valueOf(number, 2).toPlainString();
    }
}
