package io.fairseek.tools.cli;

import io.fairseek.index.Duplicates;
import io.fairseek.index.FieldType;
import io.fairseek.index.KeyType;
import io.fairseek.store.InvalidInputException;
import io.fairseek.tools.input.relation.RelationOptions;
import io.fairseek.tools.input.table.TableOptions;
import io.fairseek.tools.load.Loader;
import io.fairseek.tools.load.RelationLoader;
import io.fairseek.tools.load.SetLoader;
import io.fairseek.tools.load.TableLoader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a build makes of its inputs: sets, a table or a relation. */
final class ShapeOptions {
    @Option(names = "--sets", description = "Make a set of each file, named after it.")
    boolean sets;

    @Option(names = "--name", paramLabel = "NAME", description = "Sets: put all inputs in one set with this name.")
    @Nullable
    String name;

    @Option(names = "--table", paramLabel = "NAME", description = "Name the table. By default the first file does.")
    @Nullable
    String table;

    @Option(names = "--key", paramLabel = "COL", description = "Tables: the key column. By default rows are numbered.")
    @Nullable
    String key;

    @Option(
            names = "--type",
            paramLabel = "COL=TYPE",
            description = "Tables: read a column as int, uint, float, decimal, bool, date, timestamp or text.")
    List<String> types = new ArrayList<>();

    @Option(
            names = "--split",
            paramLabel = "COL=SEP",
            description = "Tables: cut a column's cells into several values.")
    List<String> splits = new ArrayList<>();

    @Option(names = "--relation", paramLabel = "NAME", description = "Make a relation of the rows.")
    @Nullable
    String relation;

    @Option(names = "--symmetric", description = "Relations: add each pair reversed too.")
    boolean symmetric;

    @Option(names = "--order", paramLabel = "COLS", description = "Relations: store one more column order, as 3,1,2.")
    List<String> orders = new ArrayList<>();

    @Option(names = "--weight", paramLabel = "COL", description = "Relations: the column of weights.")
    @Nullable
    String weight;

    @Option(
            names = "--duplicates",
            paramLabel = "RULE",
            description = "Relations: combine the weights of a repeated tuple by sum, min or max.")
    @Nullable
    Duplicates duplicates;

    @Option(names = "--columns", paramLabel = "COLS", description = "The columns to take, by name or position from 1.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--key-type",
            paramLabel = "TYPE",
            split = ",",
            hideParamSyntax = true,
            description = "int64, uint64 or text. A relation may have one for each column.")
    List<KeyType> keyTypes = new ArrayList<>();

    Loader loader() {
        new Usage()
                .with("--sets", sets)
                .with("--table", table != null)
                .with("--relation", relation != null)
                .atMostOne();
        refuseOptionsOfOtherShapes();
        if (relation != null) {
            return relationLoader(relation);
        }
        KeyType keyType = keyTypes.isEmpty() ? null : keyTypes.getFirst();
        return sets ? new SetLoader(name, keyType) : tableLoader(keyType);
    }

    private void refuseOptionsOfOtherShapes() {
        if (sets) {
            new Usage().with("--columns", !columns.isEmpty()).none("is for tables and relations, not --sets");
        } else {
            new Usage().with("--name", name != null).none("is for --sets. Use --table NAME or --relation NAME");
        }
        if (sets || relation != null) {
            new Usage()
                    .with("--key", key != null)
                    .with("--type", !types.isEmpty())
                    .with("--split", !splits.isEmpty())
                    .none("is for tables. Sets and relations take --key-type");
        }
        if (relation == null) {
            new Usage()
                    .with("--symmetric", symmetric)
                    .with("--order", !orders.isEmpty())
                    .with("--weight", weight != null)
                    .with("--duplicates", duplicates != null)
                    .with("--key-type with several types", keyTypes.size() > 1)
                    .none("needs --relation NAME");
        }
        new Usage().with("--duplicates", duplicates != null && weight == null).none("needs --weight COL");
    }

    private Loader tableLoader(@Nullable KeyType keyType) {
        Map<String, FieldType> declared = new LinkedHashMap<>();
        assignments("--type", "TYPE", types).forEach((column, type) -> declared.put(column, fieldType(type)));
        Map<String, String> separators = assignments("--split", "SEP", splits);
        separators.replaceAll((_, separator) -> separator.replace("\\t", "\t").replace("\\n", "\n"));
        return new TableLoader(
                table,
                new TableOptions(
                        key, keyType, NameList.of("--columns", columns), declared, separators, List.of(), Set.of()));
    }

    /** Cuts each at the last equals sign that has something after it, since a name or a separator may hold one. */
    private static Map<String, String> assignments(String option, String label, List<String> given) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String assignment : given) {
            int sign = assignment.lastIndexOf('=', assignment.length() - 2);
            if (sign < 1) {
                throw new InvalidInputException(option + " takes COL=" + label + ", not " + assignment);
            }
            if (values.put(assignment.substring(0, sign), assignment.substring(sign + 1)) != null) {
                throw new InvalidInputException(option + " names " + assignment.substring(0, sign) + " twice");
            }
        }
        return values;
    }

    private static FieldType fieldType(String name) {
        return Stream.of(FieldType.values())
                .filter(type -> type.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--type knows no " + name + ". The types are " + List.of(FieldType.values())));
    }

    private Loader relationLoader(String relationName) {
        return new RelationLoader(
                relationName,
                new RelationOptions(NameList.of("--columns", columns), weight, keyTypes, null, symmetric),
                Objects.requireNonNullElse(duplicates, Duplicates.REFUSE),
                orders.stream()
                        .map(order -> NameList.of("--order", List.of(order)))
                        .toList());
    }
}
