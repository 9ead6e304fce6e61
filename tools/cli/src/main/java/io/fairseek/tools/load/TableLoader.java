package io.fairseek.tools.load;

import static io.fairseek.tools.input.Wording.count;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.TableSchema;
import io.fairseek.index.WriteMode;
import io.fairseek.index.write.TableBuilder;
import io.fairseek.query.Description.OfTable;
import io.fairseek.query.Filter;
import io.fairseek.query.Store;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.table.RowSink;
import io.fairseek.tools.input.table.TableOptions;
import io.fairseek.tools.input.table.TableReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds one table from all the files.
 *
 * @param name null to name it after the first file
 */
public record TableLoader(@Nullable String name, TableOptions options) implements Loader {
    private static final int MOST_FIELDS_LISTED = 40;

    @Override
    public List<String> load(Job job) {
        String table = name != null ? name : job.sources().list().getFirst().name();
        if (table.isEmpty()) {
            throw new InvalidInputException("a table from standard input needs a name. Add --table NAME");
        }
        Optional<OfTable> existing = job.extended(table, OfTable.class);
        TableOptions fitted = existing.map(old -> fittedTo(old, job)).orElse(options);
        if (job.mode() == WriteMode.UPSERT && fitted.key() == null) {
            throw new InvalidInputException("--upsert needs a key column. Add --key COL, or use --append");
        }
        job.progress().stage("finding types", job.sources().size());
        TableReader reader = TableReader.survey(job.sources().list(), job.readOptions(), fitted);
        TableSchema schema = new TableSchema(reader.keyType(), reader.keyColumn(), reader.fields());
        existing.ifPresent(old -> compare(old, schema, job));
        TableBuilder builder = job.writer().table(table, schema, job.mode());
        job.progress().stage("reading", job.sources().size());
        reader.read(new Rows(builder, schema.keyColumn() == null));
        job.progress().stage("indexing");
        long keys = builder.finish();

        List<String> summary = new ArrayList<>(reader.summary());
        String keying = schema.keyColumn() == null
                ? "keyed by row number"
                : count(keys, schema.keyType() + " key") + " from " + schema.keyColumn();
        summary.add("table " + table + ": " + count(reader.rows(), "row") + ", " + keying);
        summary.add("fields: " + listed(schema.fields()));
        return summary;
    }

    /** New rows have the table's key column and types, unless the user says otherwise. */
    private TableOptions fittedTo(OfTable table, Job job) {
        TableSchema existing = table.schema();
        Store before = Objects.requireNonNull(job.before());
        Set<String> vacant = existing.fields().stream()
                .filter(field -> field.type() == FieldType.TEXT)
                .map(Field::name)
                .filter(field -> !before.query(Filter.field(field).isNotNull())
                        .table(table.name())
                        .exists())
                .collect(Collectors.toSet());
        return new TableOptions(
                options.key() != null ? options.key() : existing.keyColumn(),
                options.keyType() != null ? options.keyType() : existing.keyType(),
                options.columns(),
                options.types(),
                options.splits(),
                existing.fields(),
                vacant);
    }

    /** Notes each field whose type changes. Keys from another column than before would overwrite the wrong rows. */
    private static void compare(OfTable table, TableSchema given, Job job) {
        String before = table.schema().keyColumn();
        String now = given.keyColumn();
        if (now != null && !now.equalsIgnoreCase(before)) {
            String keying = "the table " + table.name() + " is keyed by " + (before == null ? "row number" : before);
            if (before != null
                    && table.schema().fields().stream()
                            .anyMatch(field -> field.name().equals(now))) {
                throw new InvalidInputException(
                        keying + ", and " + now + " is another of its fields. Leave out --key, or use --replace");
            }
            job.readOptions().note(keying + ", and the new keys come from " + now);
        }
        for (int i = 0; i < table.schema().fields().size(); i++) {
            Field field = given.fields().get(i);
            if (field.type() != table.schema().fields().get(i).type()) {
                job.readOptions()
                        .note("the field " + field.name() + " had no value, and now has the type " + field.type()
                                + "; --type " + field.name() + "=text would keep it text");
            }
        }
    }

    private static String listed(List<Field> fields) {
        String more =
                fields.size() > MOST_FIELDS_LISTED ? " and " + (fields.size() - MOST_FIELDS_LISTED) + " more" : "";
        return fields.stream()
                .limit(MOST_FIELDS_LISTED)
                .map(field -> field.name() + " (" + field.type() + ")")
                .collect(Collectors.joining(", ", "", more));
    }

    /** Where rows are {@code numbered} the builder does the counting, which goes on from the rows that it has. */
    private record Rows(TableBuilder builder, boolean numbered) implements RowSink {
        @Override
        public void beginRow(long key) {
            if (numbered) {
                builder.row();
            } else {
                builder.row(key);
            }
        }

        @Override
        public void beginRow(String key) {
            builder.row(key);
        }

        @Override
        public void putLong(int field, long value) {
            builder.putLong(field, value);
        }

        @Override
        public void putDouble(int field, double value) {
            builder.putDouble(field, value);
        }

        @Override
        public void putBoolean(int field, boolean value) {
            builder.putBoolean(field, value);
        }

        @Override
        public void putText(int field, String value) {
            builder.putText(field, value);
        }

        @Override
        public void endRow() {}
    }
}
