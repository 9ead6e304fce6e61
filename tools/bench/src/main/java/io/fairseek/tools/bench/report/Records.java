package io.fairseek.tools.bench.report;

import io.fairseek.tools.bench.row.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The published figures: a data file for each row, and the page and the chart that are written from those files. */
public final class Records {
    private static final String MARK = "<!-- tools/bench/run --record writes all that follows. -->";

    private final Path docs;

    public Records(Path docs) {
        this.docs = docs;
    }

    /** Replaces what is on record for a row, with or without the vector module. */
    public void save(String id, boolean plain, Result result) throws IOException {
        result.write(file(id, plain));
    }

    /** Rewrites the figures in the benchmarks page, and the chart, from what is on record for {@code rows}. */
    public void publish(Map<String, Row> rows) throws IOException {
        List<Report> reports = new ArrayList<>();
        for (Map.Entry<String, Row> row : rows.entrySet()) {
            String id = row.getKey();
            reports.add(new Report(id, row.getValue(), Result.read(file(id, false)), Result.read(file(id, true))));
        }
        List<Report> measured = reports.stream()
                .filter(report -> !report.result().figures().isEmpty())
                .toList();
        Path page = docs.resolve("benchmarks.md");
        String prose = Files.readString(page).split(Pattern.quote(MARK), -1)[0];
        String details = measured.stream().map(Report::details).collect(Collectors.joining("\n"));
        Files.writeString(
                page, prose + String.join("\n", MARK + "\n", conditions(measured), Report.summary(reports), details));
        Files.writeString(docs.resolve("benchmarks.svg"), Chart.draw(measured));
    }

    private static String conditions(List<Report> reports) {
        Map<String, String> rows = reports.stream()
                .collect(Collectors.groupingBy(
                        report -> report.result().conditions(),
                        LinkedHashMap::new,
                        Collectors.mapping(Report::id, Collectors.joining(", "))));
        return rows.entrySet().stream()
                .map(group -> "- " + group.getValue() + ": " + group.getKey() + ".\n")
                .collect(Collectors.joining());
    }

    private Path file(String id, boolean plain) {
        return docs.resolve("figures").resolve(id + (plain ? "-plain" : "") + ".tsv");
    }
}
