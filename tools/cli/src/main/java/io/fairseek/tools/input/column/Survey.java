package io.fairseek.tools.input.column;

import static io.fairseek.tools.input.Wording.count;
import static io.fairseek.tools.input.Wording.quote;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import io.fairseek.tools.input.Limits;
import io.fairseek.tools.input.ReadOptions;
import io.fairseek.tools.input.row.Cell;
import io.fairseek.tools.input.row.Heading;
import io.fairseek.tools.input.row.Row;
import io.fairseek.tools.input.row.RowFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Several files as one run of rows, with their columns matched by name. The first pass shows every cell to its
 * {@link Column}; the second hands the same rows to a caller who then knows their types.
 */
public final class Survey {
    private static final int NAMES_SHOWN = 20;

    private final List<Binding> bindings = new ArrayList<>();
    private final ReadOptions options;
    private final String[] nulls;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, List<Column>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private Consumer<Column> setup = _ -> {};
    private long rows;

    /** One file, and the column that each of its own belongs to. */
    private final class Binding {
        private final RowFile file;
        private final Set<Column> taken = new HashSet<>();
        private Column[] targets = new Column[0];
        private long surveyedRows;

        Binding(RowFile file) {
            this.file = file;
            bindNewHeadings();
        }

        /** Names that match exactly choose first, so that {@code a} and {@code A} may both be columns. */
        private void bindNewHeadings() {
            List<Heading> headings = file.headings();
            int first = targets.length;
            int known = columns.size();
            Set<String> names = new HashSet<>();
            headings.subList(first, headings.size()).forEach(heading -> names.add(heading.name()));
            targets = Arrays.copyOf(targets, headings.size());
            for (int i = first; i < targets.length; i++) {
                Heading heading = headings.get(i);
                targets[i] = byName.getOrDefault(heading.name(), List.of()).stream()
                        .filter(column -> column.name().equals(heading.name())
                                || !(names.contains(column.name()) || taken.contains(column)))
                        .findFirst()
                        .orElseGet(() -> addColumn(heading, file));
                if (!taken.add(targets[i])) {
                    throw file.source().error(0, "it has two columns named " + quote(heading.name()) + "; rename one");
                }
            }
            columns.subList(known, columns.size()).forEach(setup);
        }

        long scan(Consumer<Row> visitor) {
            long[] count = {0};
            file.scan(column -> targets[column].isWanted(), row -> {
                if (targets.length < file.headings().size()) {
                    bindNewHeadings();
                }
                route(row, targets);
                visitor.accept(row);
                count[0]++;
            });
            return count[0];
        }
    }

    public Survey(List<RowFile> files, ReadOptions options) {
        this.options = options;
        this.nulls = options.nulls().toArray(String[]::new);
        files.forEach(file -> bindings.add(new Binding(file)));
    }

    /** Returns the columns in the order in which they first appear. */
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Tells whether all columns are known before the first pass. */
    public boolean hasHeaders() {
        return bindings.stream().allMatch(binding -> binding.file.hasHeader());
    }

    public long rows() {
        return rows;
    }

    /** Finds a column by its exact name, else by its name in any case, else by its position from 1. */
    public @Nullable Column find(String wanted) {
        String name = Heading.of(wanted).name();
        List<Column> alike = byName.getOrDefault(name, List.of());
        if (!alike.isEmpty()) {
            return alike.stream()
                    .filter(column -> column.name().equals(name))
                    .findFirst()
                    .orElse(alike.size() == 1 ? alike.getFirst() : null);
        }
        int position = name.matches("[1-9][0-9]{0,8}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
        return position <= columns.size() ? columns.get(position - 1) : null;
    }

    /** Returns the column that {@code option} names, or throws an error that lists those there are. */
    public Column require(String option, String name) {
        Column column = find(name);
        if (column == null) {
            throw bindings.getFirst()
                    .file
                    .source()
                    .error(
                            0,
                            option + " names " + quote(name) + ", which is no column"
                                    + (columns.isEmpty() ? "; there are none" : "; the columns are " + names(columns)));
        }
        return column;
    }

    /** Makes the first pass. {@code setup} sees each column before its first cell. */
    public void run(Consumer<Column> setup) {
        this.setup = setup;
        columns.forEach(setup);
        for (Binding binding : bindings) {
            binding.surveyedRows = binding.scan(row -> {
                for (int i = 0; i < row.size(); i++) {
                    Cell cell = row.cell(i);
                    columns.get(cell.column()).add(cell);
                }
            });
            rows += binding.surveyedRows;
        }
        this.setup = Column::ignore;
        bindings.forEach(this::noteGaps);
    }

    /** Makes the second pass. A cell's column is a {@link Column#index}, and null cells are gone. */
    public void read(Consumer<Row> visitor) {
        for (Binding binding : bindings) {
            if (binding.scan(visitor) != binding.surveyedRows) {
                throw binding.file
                        .source()
                        .error(0, "it changed while it was being read; build again when it is complete");
            }
        }
    }

    /** Returns a line for each way in which files were written. */
    public List<String> summary() {
        Map<String, List<Binding>> alike = bindings.stream()
                .collect(groupingBy(binding -> binding.file.description(), LinkedHashMap::new, toList()));
        List<String> lines = new ArrayList<>();
        alike.forEach((description, group) ->
                lines.add(group.getFirst().file.source().label()
                        + (group.size() > 1 ? " and " + count(group.size() - 1L, "more file") : "") + ": " + description
                        + ", "
                        + count(
                                group.stream()
                                        .mapToLong(binding -> binding.surveyedRows)
                                        .sum(),
                                "row")));
        return lines;
    }

    /** Returns what settles types once the first pass is made. */
    public Inference inference() {
        StringBuilder delimiters = new StringBuilder();
        bindings.forEach(binding -> delimiters.append(binding.file.delimiter()));
        return new Inference(columns, delimiters.toString(), options);
    }

    private Column addColumn(Heading heading, RowFile file) {
        if (columns.size() == Limits.TABLE_COLUMNS) {
            throw file.source().error(0, Limits.MANY_COLUMNS);
        }
        Column column = new Column(heading, columns.size(), options);
        columns.add(column);
        byName.computeIfAbsent(heading.name(), _ -> new ArrayList<>()).add(column);
        return column;
    }

    /** Moves a file's cells to their columns, cuts those to be split, and removes the null and the unwanted. */
    private void route(Row row, Column[] targets) {
        for (int i = 0; i < row.size(); ) {
            Cell cell = row.cell(i);
            Column column = targets[cell.column()];
            if (!column.isWanted() || isNull(cell) || !keepsFirstPiece(cell, column.separator())) {
                row.remove(i);
            } else {
                cell.moveTo(column.index());
                if (column.isDeclared()) {
                    cell.untype();
                }
                i++;
            }
        }
    }

    private boolean keepsFirstPiece(Cell cell, @Nullable String separator) {
        if (separator == null || cell.kind() == Cell.Kind.LITERAL) {
            return true;
        }
        cell.row().cut(cell, separator);
        if (options.trim()) {
            cell.trim();
        }
        return !cell.isEmpty() && !isNull(cell);
    }

    private boolean isNull(Cell cell) {
        for (String text : nulls) {
            if (cell.kind().hasCharacters() ? cell.spells(text) : cell.text().equals(text)) {
                return true;
            }
        }
        return cell.isBlank();
    }

    private void noteGaps(Binding binding) {
        String label = binding.file.source().label();
        List<Column> lacking = columns.stream()
                .filter(column -> column.isWanted() && column.isNamed() && !binding.taken.contains(column))
                .toList();
        if (binding.surveyedRows == 0) {
            options.note(label + " has no rows");
        } else if (binding.file.hasHeader() && !lacking.isEmpty()) {
            options.note(
                    label + " lacks columns that other files have, so they are null in its rows: " + names(lacking));
        }
    }

    private static String names(List<Column> columns) {
        return columns.stream()
                        .limit(NAMES_SHOWN)
                        .map(column -> quote(column.name()))
                        .collect(joining(", "))
                + (columns.size() > NAMES_SHOWN ? " and " + (columns.size() - NAMES_SHOWN) + " more" : "");
    }
}
