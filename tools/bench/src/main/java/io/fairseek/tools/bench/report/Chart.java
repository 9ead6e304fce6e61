package io.fairseek.tools.bench.report;

import io.fairseek.tools.bench.row.Figure;
import io.fairseek.tools.bench.row.Row;
import io.fairseek.tools.bench.row.Target;
import io.fairseek.tools.bench.row.Unit;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws, for each row and each peer that it has a speed target against, the mean ratio and the range of the cases. */
final class Chart {
    private record Bar(String label, double mean, double lowest, double highest) {}

    private static final int WIDTH = 900;
    private static final int LINE = 22;
    private static final int TOP = 56;
    private static final int PLOT_LEFT = 430;
    private static final int DECADE = 95;

    /** The axis runs between these powers of ten. A ratio beyond it is drawn at its end, and written out in full. */
    private static final int LEAST_POWER = -1;

    private static final int GREATEST_POWER = 3;

    private Chart() {}

    static String draw(List<Report> reports) {
        List<Bar> bars = reports.stream().flatMap(Chart::bars).toList();
        int bottom = TOP + bars.size() * LINE;
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="10" y="22" font-size="15" font-weight="bold">The peer's time divided by Fairseek's</text>
                <text x="10" y="40" fill="#555">Bar: geometric mean of the cases. Line: worst to best case.</text>
                """.formatted(WIDTH, bottom + LINE + 6));
        for (int power = LEAST_POWER; power <= GREATEST_POWER; power++) {
            svg.append(gridLine(Math.pow(10, power), bottom));
        }
        for (int i = 0; i < bars.size(); i++) {
            svg.append(draw(bars.get(i), TOP + i * LINE));
        }
        return svg.append("</svg>\n").toString();
    }

    private static Stream<Bar> bars(Report report) {
        Map<String, List<Figure>> byPeer = report.result().figures().stream()
                .filter(figure -> isRaced(figure, report.row()))
                .collect(Collectors.groupingBy(Figure::peer, LinkedHashMap::new, Collectors.toList()));
        return byPeer.entrySet().stream().map(peer -> {
            DoubleSummaryStatistics ratios =
                    peer.getValue().stream().mapToDouble(Figure::ratio).summaryStatistics();
            String label = report.id() + " " + report.row().title() + ", against " + peer.getKey();
            return new Bar(label, Figure.meanRatio(peer.getValue()), ratios.getMin(), ratios.getMax());
        });
    }

    private static boolean isRaced(Figure figure, Row row) {
        return row.targets().stream()
                .filter(target -> target.rule() == Target.Rule.LOWEST_RATIO || target.rule() == Target.Rule.MEAN_RATIO)
                .anyMatch(target -> target.covers(figure));
    }

    private static String gridLine(double ratio, int bottom) {
        return """
                <path d="M%1$d %2$dV%3$d" stroke="%4$s"/>
                <text x="%1$d" y="%3$d" dy="16" text-anchor="middle" fill="#555">%5$s</text>
                """.formatted(x(ratio), TOP, bottom, ratio == 1 ? "#333" : "#ddd", Unit.RATIO.format(ratio));
    }

    private static String draw(Bar bar, int y) {
        return """
                <g transform="translate(0 %d)">
                <text x="10" y="15">%s</text>
                <path d="M%d 11H%d" stroke="%s" stroke-width="14"/>
                <path d="M%d 11H%d" stroke="#222"/>
                <text x="%d" y="15" text-anchor="end" font-weight="bold">%s</text>
                </g>
                """.formatted(
                        y,
                        bar.label.replace("&", "&amp;").replace("<", "&lt;"),
                        x(1),
                        x(bar.mean),
                        bar.mean >= 1 ? "#5b9bd5" : "#ed9b40",
                        x(bar.lowest),
                        x(bar.highest),
                        WIDTH - 10,
                        Unit.RATIO.format(bar.mean));
    }

    private static int x(double ratio) {
        double power = Math.clamp(Math.log10(ratio), LEAST_POWER, GREATEST_POWER);
        return PLOT_LEFT + (int) Math.round((power - LEAST_POWER) * DECADE);
    }
}
