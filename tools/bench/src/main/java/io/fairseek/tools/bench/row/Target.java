package io.fairseek.tools.bench.row;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * What some of a row's figures should reach.
 *
 * @param peer chooses the figures by their peer, and is empty for those that stand alone
 * @param scope chooses the figures whose names contain it
 */
public record Target(Rule rule, String peer, double goal, Unit unit, String scope) {
    /** How the chosen figures come down to the one number that is held against the goal. */
    public enum Rule {
        LOWEST_RATIO,
        MEAN_RATIO,
        HIGHEST_COST,
        HIGHEST_VALUE,
        LOWEST_VALUE
    }

    /** Asks that every case be at least {@code ratio} times as fast as {@code peer}. This is also how to set a floor. */
    public static Target each(String peer, double ratio) {
        return new Target(Rule.LOWEST_RATIO, peer, ratio, Unit.RATIO, "");
    }

    /** Asks that the geometric mean of the ratios be at least {@code ratio}. */
    public static Target geometricMean(String peer, double ratio) {
        return new Target(Rule.MEAN_RATIO, peer, ratio, Unit.RATIO, "");
    }

    /** Asks that every case cost at most {@code times} what it costs {@code peer}. */
    public static Target costAtMost(String peer, double times) {
        return new Target(Rule.HIGHEST_COST, peer, times, Unit.RATIO, "");
    }

    /** Asks that the figures whose names contain {@code scope}, and which have no peer, stay within {@code limit}. */
    public static Target atMost(String scope, double limit, Unit unit) {
        return new Target(Rule.HIGHEST_VALUE, "", limit, unit, scope);
    }

    /** Asks that the figures whose names contain {@code scope}, and which have no peer, reach {@code least}. */
    public static Target atLeast(String scope, double least, Unit unit) {
        return new Target(Rule.LOWEST_VALUE, "", least, unit, scope);
    }

    /** Narrows this target to the figures whose names contain {@code scope}. */
    public Target on(String scope) {
        return new Target(rule, peer, goal, unit, scope);
    }

    /** Returns whether {@code figure} is among those that this target is about. */
    public boolean covers(Figure figure) {
        return figure.peer().equals(peer) && figure.name().contains(scope);
    }

    /** Returns the number to hold against the goal, or NaN if none of {@code figures} is covered. */
    public double measure(List<Figure> figures) {
        List<Figure> covered = figures.stream().filter(this::covers).toList();
        if (covered.isEmpty()) {
            return Double.NaN;
        }
        DoubleSummaryStatistics ratios =
                covered.stream().mapToDouble(Figure::ratio).summaryStatistics();
        DoubleSummaryStatistics values =
                covered.stream().mapToDouble(Figure::ours).summaryStatistics();
        return switch (rule) {
            case LOWEST_RATIO -> ratios.getMin();
            case MEAN_RATIO -> Figure.meanRatio(covered);
            case HIGHEST_COST -> 1 / ratios.getMin();
            case HIGHEST_VALUE -> values.getMax();
            case LOWEST_VALUE -> values.getMin();
        };
    }

    /** Says whether {@code figures} reach this target. */
    public Verdict judge(List<Figure> figures) {
        double measured = measure(figures);
        if (Double.isNaN(measured)) {
            return Verdict.NOT_MEASURED;
        }
        boolean isLimit = rule == Rule.HIGHEST_COST || rule == Rule.HIGHEST_VALUE;
        return (isLimit ? measured <= goal : measured >= goal) ? Verdict.MET : Verdict.MISSED;
    }

    @Override
    public String toString() {
        String amount = (unit.format(goal) + " " + peer).strip();
        String demand = switch (rule) {
            case LOWEST_RATIO -> "each case " + amount;
            case MEAN_RATIO -> "geometric mean " + amount;
            case HIGHEST_COST, HIGHEST_VALUE -> "at most " + amount;
            case LOWEST_VALUE -> "at least " + amount;
        };
        return scope.isEmpty() ? demand : scope + ": " + demand;
    }
}
