package io.fairseek.tools.bench.report;

import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The figures of one run of one row, which are kept as a file of tab-separated lines.
 *
 * @param conditions the hardware, the JDK and the pace
 */
public record Result(String conditions, List<Figure> figures) {
    /** The result of a row that was not run. */
    public static final Result NONE = new Result("", List.of());

    private static final String COMMENT = "# ";
    private static final String HEADER = "case\tunit\tours\tpeer\ttheirs\tfastest way";

    /** Reads what {@link #write} wrote, or returns {@link #NONE} if there is no such file. */
    public static Result read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return NONE;
        }
        List<String> lines = Files.readAllLines(file);
        return new Result(
                lines.getFirst().substring(COMMENT.length()),
                lines.stream().skip(2).map(Result::parse).toList());
    }

    /** Replaces {@code file}. */
    public void write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Stream<String> lines = Stream.concat(
                Stream.of(COMMENT + conditions, HEADER), figures.stream().map(Result::line));
        Files.write(file, lines.toList());
    }

    /** Returns the figure with the name and the peer of {@code other}, if there is one. */
    Optional<Figure> counterpart(Figure other) {
        return figures.stream()
                .filter(figure ->
                        figure.name().equals(other.name()) && figure.peer().equals(other.peer()))
                .findFirst();
    }

    private static String line(Figure figure) {
        return String.format(
                Locale.ROOT,
                "%s\t%s\t%.7g\t%s\t%.7g\t%s",
                figure.name(),
                figure.unit(),
                figure.ours(),
                figure.peer(),
                figure.theirs(),
                figure.note());
    }

    private static Figure parse(String line) {
        String[] cells = line.split("\t", -1);
        return new Figure(
                cells[0],
                Unit.valueOf(cells[1]),
                Double.parseDouble(cells[2]),
                cells[3],
                Double.parseDouble(cells[4]),
                cells[5]);
    }
}
