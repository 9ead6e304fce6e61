package io.fairseek.tools.input.table;

import static io.fairseek.tools.input.Wording.quote;

import io.fairseek.index.Field;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.column.Column;
import io.fairseek.tools.input.column.Decoder;
import io.fairseek.tools.input.column.Inference;
import io.fairseek.tools.input.column.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Applies a table's options to its columns: which are read, as what, and into which field. */
final class TablePlan {
    /** Where the cells of a column go. */
    record Target(int field, Decoder decoder) {}

    /** The column that holds the keys. */
    record Key(Column column, KeyType type, Decoder decoder) {}

    private final Survey survey;
    private final TableOptions options;
    private final List<Field> fields;
    private final @Nullable Target[] targets;
    private final @Nullable Key key;

    /** Makes the first pass. */
    TablePlan(Survey survey, TableOptions options) {
        this.survey = survey;
        this.options = options;
        this.fields = new ArrayList<>(options.existing());
        checkOptions(survey.hasHeaders());
        survey.run(this::setUp);
        checkOptions(survey.rows() > 0);
        Inference inference = survey.inference();
        Column keyColumn = options.key() == null ? null : survey.find(options.key());
        this.key = keyColumn == null ? null : key(keyColumn, inference);
        this.targets = new Target[survey.columns().size()];
        NavigableSet<String> names =
                new TreeSet<>(survey.columns().stream().map(Column::name).toList());
        for (Column column : survey.columns()) {
            if (isPicked(column) && !isPlaceholder(column, names)) {
                targets[column.index()] = target(column, inference);
            }
        }
    }

    List<Field> fields() {
        return List.copyOf(fields);
    }

    @Nullable
    Key key() {
        return key;
    }

    /** Returns where a column goes, or null if it is no field. */
    @Nullable
    Target target(int column) {
        return targets[column];
    }

    private void checkOptions(boolean columnsKnown) {
        if (options.key() == null && options.keyType() != null && options.keyType() != KeyType.INT64) {
            throw new InvalidInputException("keys of type " + options.keyType()
                    + " need a column; name it with --key, or leave out --key-type");
        }
        if (options.splits().containsValue("")) {
            throw new InvalidInputException("--split needs a separator, as in --split tags=';'");
        }
        if (columnsKnown) {
            if (options.key() != null) {
                survey.require("--key", options.key());
            }
            options.columns().forEach(name -> survey.require("--columns", name));
            options.types().keySet().forEach(name -> survey.require("--type", name));
            options.splits().keySet().forEach(name -> survey.require("--split", name));
        }
    }

    private void setUp(Column column) {
        if (!isPicked(column) && !isKey(column)) {
            column.ignore();
        }
        String separator = lookUp(options.splits(), column);
        if (separator != null) {
            column.splitAt(separator);
        }
        int existing = existingField(column);
        FieldType type = isSettled(existing) ? fields.get(existing).type() : lookUp(options.types(), column);
        if (type == null && isKey(column) && options.keyType() != null) {
            type = Inference.fieldType(options.keyType());
        }
        if (type != null) {
            column.expect(type);
        }
    }

    private Key key(Column column, Inference inference) {
        KeyType type = options.keyType();
        if (type == null) {
            type = switch (lookUp(options.types(), column)) {
                case null -> inference.keyType(column);
                case INT -> KeyType.INT64;
                case UINT -> KeyType.UINT64;
                default -> KeyType.TEXT;
            };
        }
        return new Key(column, type, inference.keyDecoder(column, type));
    }

    private Target target(Column column, Inference inference) {
        FieldType declared = lookUp(options.types(), column);
        int existing = existingField(column);
        if (isSettled(existing)) {
            Field field = fields.get(existing);
            if (declared != null && declared != field.type()) {
                throw new InvalidInputException("--type cannot change " + quote(field.name()) + " from " + field.type()
                        + " to " + declared + "; build the table again with --replace");
            }
            if (field.type() == FieldType.DECIMAL) {
                field = new Field(
                        field.name(),
                        field.type(),
                        Math.max(
                                field.scale(),
                                inference.field(column, field.type()).scale()));
                fields.set(existing, field);
            }
            return new Target(
                    existing,
                    inference.decoder(
                            column,
                            field,
                            "the field has had that type since the table was built,"
                                    + " so mend the value, name it with --null, or build again with --replace and --type"));
        }
        if (declared == null && key != null && isKey(column) && (options.keyType() != null || !column.holdsDates())) {
            declared = Inference.fieldType(key.type());
        }
        Field field = declared == null ? inference.field(column) : inference.field(column, declared);
        if (existing < 0) {
            fields.add(field);
        } else {
            fields.set(existing, new Field(fields.get(existing).name(), field.type(), field.scale()));
        }
        return new Target(
                existing < 0 ? fields.size() - 1 : existing,
                inference.decoder(column, field, "mend it, name it with --null, or change --type"));
    }

    /** An empty column is no field if it comes of a trailing delimiter, or of an object or a list of them. */
    private static boolean isPlaceholder(Column column, NavigableSet<String> names) {
        String prefix = column.name() + ".";
        String next = names.ceiling(prefix);
        return column.isEmpty() && (!column.isNamed() || (next != null && next.startsWith(prefix)));
    }

    private boolean isSettled(int existing) {
        return existing >= 0 && !options.vacant().contains(fields.get(existing).name());
    }

    private int existingField(Column column) {
        List<Field> existing = options.existing();
        int alike = -1;
        for (int i = 0; i < existing.size(); i++) {
            String name = existing.get(i).name();
            if (name.equals(column.name())) {
                return i;
            }
            alike = name.equalsIgnoreCase(column.name()) && names(name, column) ? i : alike;
        }
        return alike;
    }

    private boolean isPicked(Column column) {
        return options.columns().isEmpty() || options.columns().stream().anyMatch(name -> names(name, column));
    }

    private boolean isKey(Column column) {
        return options.key() != null && names(options.key(), column);
    }

    private <T> @Nullable T lookUp(Map<String, T> byName, Column column) {
        for (Map.Entry<String, T> entry : byName.entrySet()) {
            if (names(entry.getKey(), column)) {
                return entry.getValue();
            }
        }
        return null;
    }

    private boolean names(String name, Column column) {
        return column.equals(survey.find(name));
    }
}
