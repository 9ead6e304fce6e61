package io.fairseek.tools.input.parquet;

import static io.fairseek.tools.input.Wording.quote;

import dev.hardwood.InputFile;
import dev.hardwood.reader.ParquetFileReader;
import dev.hardwood.schema.FileSchema;
import dev.hardwood.schema.SchemaNode;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import io.fairseek.tools.input.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A Parquet file. A struct's members get dotted names, and the elements of a list are several values of one column. */
public final class ParquetFile implements RowFile {
    /** The cells of all columns in one batch. Hardwood keeps a few batches ahead, and these must fit a small heap. */
    private static final int BATCH_CELLS = 1 << 16;

    /** Hardwood logs to standard error, where only our own words belong. A logger must be held to keep its level. */
    private static final Logger HARDWOOD_LOG = Logger.getLogger("dev.hardwood");

    static {
        HARDWOOD_LOG.setLevel(Level.OFF);
    }

    private final Source source;
    private final ReadOptions options;
    private final Path path;
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<Heading> headings = new ArrayList<>();
    private final long rows;

    public ParquetFile(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        this.path = source.file();
        try (ParquetFileReader reader = open()) {
            FileSchema schema = reader.getFileSchema();
            if (schema.getColumnCount() > Limits.TABLE_COLUMNS) {
                throw source.error(0, Limits.MANY_COLUMNS);
            }
            for (SchemaNode node : schema.getRootNode().children()) {
                addColumns(schema, node, node.name(), 1);
            }
            rows = reader.getFileMetaData().numRows();
        } catch (IOException e) {
            throw source.failure(e, 0);
        }
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public String description() {
        return "Parquet";
    }

    @Override
    public void scan(IntPredicate wanted, Consumer<Row> visitor) {
        List<Leaf> chosen =
                leaves.stream().filter(leaf -> wanted.test(leaf.column())).toList();
        List<PageBatch> batches = new ArrayList<>();
        int batchRows = Math.max(16, BATCH_CELLS / Math.max(1, chosen.size()));
        try (ParquetFileReader reader = open()) {
            try {
                for (Leaf leaf : rows == 0 ? List.<Leaf>of() : chosen) {
                    batches.add(decoding(() -> new PageBatch(reader.buildColumnReader(leaf.index())
                            .batchSize(batchRows)
                            .build())));
                }
                visitRows(chosen, batches, visitor);
            } finally {
                batches.forEach(PageBatch::close);
            }
        } catch (IOException e) {
            throw source.failure(e, 0);
        }
        chosen.stream()
                .filter(Leaf::isHexadecimal)
                .forEach(leaf -> options.note(source.label() + ": column "
                        + quote(headings.get(leaf.column()).name())
                        + " holds bytes that are not text, and is indexed as hexadecimal"));
    }

    private void visitRows(List<Leaf> chosen, List<PageBatch> batches, Consumer<Row> visitor) {
        Row row = new Row(source, "row");
        long reported = 0;
        for (long number = 1; number <= rows; number++) {
            row.begin(number);
            for (int i = 0; i < batches.size(); i++) {
                PageBatch batch = batches.get(i);
                if (batch.isSpent() && !decoding(batch::load)) {
                    throw damaged("a column has fewer rows than the file declares");
                }
                batch.addNextRecord(chosen.get(i), row);
            }
            visitor.accept(row);
            if (number % BATCH_CELLS == 0 || number == rows) {
                long done = (long) (source.size() * ((double) number / rows));
                source.advance(done - reported);
                reported = done;
            }
        }
        if (batches.stream().anyMatch(batch -> !batch.isSpent() || decoding(batch::load))) {
            throw damaged("a column has more rows than the file declares");
        }
    }

    private void addColumns(FileSchema schema, SchemaNode node, String name, int depth) {
        if (depth > Limits.NESTING) {
            throw source.error(0, "its columns are nested deeper than the limit of 1,000 levels");
        }
        switch (node) {
            case SchemaNode.PrimitiveNode primitive -> {
                Leaf leaf = new Leaf(schema.getColumn(primitive.columnIndex()), leaves.size());
                if (leaf.isReadable()) {
                    leaves.add(leaf);
                    headings.add(leaf.heading(name));
                } else {
                    noteSkipped(name, leaf.typeName());
                }
            }
            case SchemaNode.GroupNode group
            when group.isList() && group.getListElement() != null ->
                addColumns(schema, group.getListElement(), name, depth + 1);
            case SchemaNode.GroupNode group
            when group.isMap() || group.isVariant() -> noteSkipped(name, group.isMap() ? "map" : "variant");
            case SchemaNode.GroupNode group ->
                group.children().forEach(child -> addColumns(schema, child, name + "." + child.name(), depth + 1));
        }
    }

    private void noteSkipped(String name, String type) {
        options.note(
                source.label() + ": skipped column " + quote(name) + ", whose type " + type + " cannot be indexed");
    }

    private ParquetFileReader open() {
        return decoding(() -> ParquetFileReader.open(new GuardedInput(InputFile.of(path))));
    }

    /** Runs a step of Hardwood, which reports damage with exceptions of every kind. */
    private <T> T decoding(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            InvalidInputException error = damaged(String.valueOf(e.getMessage()).replaceAll("\\p{Cc}", " "));
            error.addSuppressed(e);
            throw error;
        }
    }

    private InvalidInputException damaged(String reason) {
        return source.error(
                0,
                "this Parquet file cannot be read (" + reason
                        + "); copy it again, or write it unencrypted with snappy, gzip, zstd or lz4");
    }
}
