package io.fairseek.tools.input.relation;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.index.WeightType;
import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.Wording;
import io.fairseek.tools.input.column.Column;
import io.fairseek.tools.input.column.Decoder;
import io.fairseek.tools.input.column.Inference;
import io.fairseek.tools.input.column.Survey;
import io.fairseek.tools.input.format.Formats;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.source.Source;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads files as one relation, in two passes: {@link #survey} infers the types from every row, and {@link #read}
 * delivers the tuples in the order of the files, with their repeats. Not thread-safe.
 */
public final class RelationReader {
    private record Part(Column column, Decoder decoder) {}

    private final Survey survey;
    private final RelationOptions options;
    private final Source first;
    private final List<KeyType> keyTypes;
    private final List<Part> keys;
    private final @Nullable Part weight;

    private RelationReader(Survey survey, RelationOptions options, Source first) {
        this.survey = survey;
        this.options = options;
        this.first = first;
        if (survey.hasHeaders() && !survey.columns().isEmpty()) {
            checkArity(keyColumns().size());
        }
        survey.run(this::setUp);
        if (survey.columns().isEmpty()) {
            keyTypes = typesWithoutTuples();
            keys = List.of();
            weight = null;
            return;
        }
        Inference inference = survey.inference();
        List<Column> columns = keyColumns().stream()
                .filter(column -> column.isNamed() || !column.isEmpty())
                .toList();
        keyTypes = keyTypes(columns, inference);
        keys = IntStream.range(0, columns.size())
                .mapToObj(i -> new Part(columns.get(i), inference.keyDecoder(columns.get(i), keyTypes.get(i))))
                .toList();
        weight = options.weight() == null ? null : weight(survey.require("--weight", options.weight()), inference);
    }

    /** Makes the first pass. The sources must stay open until the second is done. */
    public static RelationReader survey(List<Source> sources, ReadOptions readOptions, RelationOptions options) {
        boolean named = Stream.concat(options.columns().stream(), Stream.ofNullable(options.weight()))
                .anyMatch(name -> !name.strip().matches("(column)?[0-9]+"));
        Survey survey = new Survey(
                sources.stream()
                        .map(source -> Formats.openRelation(source, readOptions, named))
                        .toList(),
                readOptions);
        return new RelationReader(survey, options, sources.getFirst());
    }

    public List<KeyType> keyTypes() {
        return keyTypes;
    }

    /** Returns the name of each column of keys, as its header has it or else by its position. */
    public List<String> columnNames() {
        return keys.stream().map(key -> key.column().name()).toList();
    }

    public WeightType weightType() {
        if (options.weight() == null) {
            return WeightType.NONE;
        }
        boolean floating = weight == null
                ? options.weightType() == WeightType.FLOAT
                : weight.decoder().type() == FieldType.FLOAT;
        return floating ? WeightType.FLOAT : WeightType.INT;
    }

    public long rows() {
        return survey.rows();
    }

    /** Returns lines that say how the files were written. */
    public List<String> summary() {
        return survey.summary();
    }

    /** Makes the second pass. It may still find a row with a missing value, or one that does not fit a declared type. */
    public void read(TupleSink sink) {
        survey.read(row -> {
            for (int i = 0; i < keys.size(); i++) {
                Part key = keys.get(i);
                Cell cell = key.decoder().onlyValue(row, key.column());
                if (key.decoder().type() == FieldType.TEXT) {
                    sink.key(i, cell.text());
                } else {
                    sink.key(i, key.decoder().toLong(cell));
                }
            }
            if (weight != null) {
                putWeight(row, weight, sink);
            }
            sink.endTuple();
        });
    }

    private static void putWeight(Row row, Part weight, TupleSink sink) {
        Cell cell = weight.decoder().onlyValue(row, weight.column());
        if (weight.decoder().type() != FieldType.FLOAT) {
            sink.weight(weight.decoder().toLong(cell));
            return;
        }
        double value = weight.decoder().toDouble(cell);
        if (Double.isNaN(value)) {
            throw row.error("the weight is NaN, which has no order and no sum; give it a number or remove the row");
        }
        sink.weight(value);
    }

    private void setUp(Column column) {
        int position = options.columns().isEmpty()
                ? -1
                : options.columns().stream().map(survey::find).toList().indexOf(column);
        if (isWeight(column)) {
            column.expect(FieldType.FLOAT);
        } else if (!options.columns().isEmpty() && position < 0) {
            column.ignore();
        } else if (!options.keyTypes().isEmpty()) {
            // Looking for numbers does no harm in a column that turns out to be text.
            column.expect(FieldType.INT);
        }
    }

    private boolean isWeight(Column column) {
        return options.weight() != null && column.equals(survey.find(options.weight()));
    }

    private List<Column> keyColumns() {
        if (options.weight() != null) {
            survey.require("--weight", options.weight());
        }
        return options.columns().isEmpty()
                ? survey.columns().stream().filter(column -> !isWeight(column)).toList()
                : options.columns().stream()
                        .map(name -> survey.require("--columns", name))
                        .toList();
    }

    private List<KeyType> keyTypes(List<Column> columns, Inference inference) {
        checkArity(columns.size());
        if (!options.keyTypes().isEmpty()) {
            return declaredTypes(columns.size());
        }
        List<KeyType> inferred = columns.stream().map(inference::keyType).toList();
        // The types are declared from the narrowest to the widest.
        return options.symmetric() ? Collections.nCopies(columns.size(), Collections.max(inferred)) : inferred;
    }

    private List<KeyType> declaredTypes(int arity) {
        List<KeyType> declared = options.keyTypes();
        if (declared.size() != 1 && declared.size() != arity) {
            throw first.error(
                    0,
                    "its tuples have " + Wording.count(arity, "column") + ", but the relation has " + declared.size()
                            + "; see --columns, --weight and --key-type");
        }
        return declared.size() == 1 ? Collections.nCopies(arity, declared.getFirst()) : declared;
    }

    private List<KeyType> typesWithoutTuples() {
        int arity = options.columns().isEmpty()
                ? options.keyTypes().size()
                : options.columns().size();
        if (arity == 0) {
            throw first.error(
                    0, "it has no tuples to show the columns; for an empty relation, list them, as in --columns 1,2");
        }
        checkArity(arity);
        return options.keyTypes().isEmpty() ? Collections.nCopies(arity, KeyType.INT64) : declaredTypes(arity);
    }

    private void checkArity(int arity) {
        if (arity > Limits.RELATION_COLUMNS) {
            throw first.error(
                    0,
                    "its " + arity + " columns are more than the limit of 32 for a relation; pick some with --columns");
        }
        if (arity == 0) {
            throw first.error(0, "a relation needs a column beside its weight");
        }
    }

    private Part weight(Column column, Inference inference) {
        boolean integer =
                options.weightType() == null ? inference.isIntegral(column) : options.weightType() == WeightType.INT;
        Field field = new Field(column.name(), integer ? FieldType.INT : FieldType.FLOAT, 0);
        return new Part(
                column,
                inference.decoder(
                        column,
                        field,
                        options.weightType() == null
                                ? "mend it, or change --weight"
                                : "the relation has had such weights since it was built, so mend it or use --replace"));
    }
}
