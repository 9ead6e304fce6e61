package io.fairseek.tools.bench.row;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One measurement of ours, with a peer's if there is one.
 *
 * @param peer is empty, and {@code theirs} is NaN, for a figure that stands alone
 * @param note says which of the peer's ways was the fastest
 */
public record Figure(String name, Unit unit, double ours, String peer, double theirs, String note) {
    /** Makes a figure that stands alone. */
    public static Figure of(String name, Unit unit, double ours) {
        return new Figure(name, unit, ours, "", Double.NaN, "");
    }

    /** Returns this figure beside a peer's. */
    public Figure against(String peer, double theirs) {
        return new Figure(name, unit, ours, peer, theirs, note);
    }

    /** Returns the peer's cost divided by ours: above 1 where we are ahead. */
    public double ratio() {
        return theirs / ours;
    }

    /** Returns the geometric mean of the ratios of {@code figures}. */
    public static double meanRatio(List<Figure> figures) {
        return Math.exp(figures.stream().collect(Collectors.averagingDouble(figure -> Math.log(figure.ratio()))));
    }
}
