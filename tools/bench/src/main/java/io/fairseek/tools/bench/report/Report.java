package io.fairseek.tools.bench.report;

import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import io.fairseek.tools.bench.row.Verdict;
import java.util.Comparator;
import java.util.List;

/**
 * A row's figures beside its targets.
 *
 * @param plain the same row without the vector module, to show next to {@code result}
 */
public record Report(String id, Row row, Result result, Result plain) {
    /** Returns whether a target was measured and not reached. */
    public boolean missed() {
        return row.targets().stream().anyMatch(target -> target.judge(result.figures()) == Verdict.MISSED);
    }

    /** Returns a heading, and a table with a line for each figure. */
    public String details() {
        Table table = new Table(
                "Case", "Fairseek>", "Peer", "Peer's>", "Ratio>", "No vectors>", "Verdict", "Peer's fastest way");
        for (Figure figure : result.figures()) {
            table.add(
                    figure.name(),
                    figure.unit().format(figure.ours()),
                    figure.peer(),
                    figure.unit().format(figure.theirs()),
                    Unit.RATIO.format(figure.ratio()),
                    plain.counterpart(figure).map(Report::headline).orElse(""),
                    verdictOn(figure),
                    figure.note());
        }
        return "### " + id + ": " + row.title() + "\n\n" + table;
    }

    /** Returns a table with a line for each target of each row. */
    public static String summary(List<Report> reports) {
        Table table = new Table("Row", "Work", "Target", "Measured>", "No vectors>", "Verdict");
        for (Report report : reports) {
            String title = report.row.title();
            for (Target target : report.row.targets()) {
                table.add(
                        report.id,
                        title,
                        target.toString(),
                        target.unit().format(target.measure(report.result.figures())),
                        target.unit().format(target.measure(report.plain.figures())),
                        target.judge(report.result.figures()).toString());
                title = "";
            }
        }
        return table.toString();
    }

    /** Judges one figure by the targets that each case must meet by itself. */
    private String verdictOn(Figure figure) {
        return row.targets().stream()
                .filter(target -> target.rule() != Target.Rule.MEAN_RATIO && target.covers(figure))
                .map(target -> target.judge(List.of(figure)))
                .max(Comparator.naturalOrder())
                .map(Verdict::toString)
                .orElse("");
    }

    private static String headline(Figure figure) {
        return figure.peer().isEmpty() ? figure.unit().format(figure.ours()) : Unit.RATIO.format(figure.ratio());
    }
}
