package io.fairseek.query.join;

import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The first variables of an order, with a guess from the relations' statistics of what binding them costs. */
final class Estimate {
    /** Aiming the cursors of a level costs about as much as reading this many keys. */
    private static final double OPENING = 8;

    /** So does sorting one tuple, for a projection. It costs more where no prefix cuts the sort into groups. */
    private static final double GROUPED_SORT = 2;

    private static final double WHOLE_SORT = 8;

    /** Keeps the estimates for a very long rule finite, so that they can still be compared. */
    private static final double COUNTLESS = 1e100;

    /** What binding one more variable would mean for each binding so far, but for the one-off {@code ordering}. */
    private record Outlook(double keys, double survivors, double domain, double ordering) {}

    final List<Integer> order = new ArrayList<>();
    private final Links links;
    private final boolean stopsAtWitness;
    private final double repeats;
    private final int[] depths;
    private final double[] domains;
    private int outputsLeft;
    private double bindings;
    private double cost;
    private double sorting;

    /** Starts an empty order for a join that will run {@code repeats} times. */
    Estimate(Links links, boolean stopsAtWitness, double repeats) {
        this.links = links;
        this.stopsAtWitness = stopsAtWitness;
        this.repeats = repeats;
        this.depths = new int[links.pattern.variables().size()];
        this.domains = new double[depths.length];
        this.outputsLeft = (int) links.needed.stream().filter(links::isOutput).count();
        this.bindings = repeats;
        Arrays.fill(depths, -1);
    }

    double cost() {
        return cost;
    }

    boolean isBound(int variable) {
        return depths[variable] >= 0;
    }

    /** Rates {@code variable} as the next one, lower being better. A column of the result is best bound early. */
    double rate(int variable) {
        Outlook outlook = outlook(variable);
        double work = bindings * (outlook.keys + OPENING * outlook.survivors);
        return (links.isOutput(variable) ? work / 2 : work) + outlook.ordering;
    }

    void bind(int variable) {
        Outlook outlook = outlook(variable);
        double wanted = outputsLeft == 0 && stopsAtWitness ? 1 / Math.max(1, outlook.survivors) : 1;
        if (outputsLeft == 0) {
            bindings = Math.min(bindings, repeats * contexts());
        }
        cost += outlook.ordering + bindings * (OPENING + wanted * outlook.keys);
        bindings = Math.min(COUNTLESS, bindings * wanted * outlook.survivors);
        if (links.isOutput(variable)) {
            cost += --outputsLeft == 0 ? bindings * sorting : 0;
        } else if (sorting == 0 && !links.isDetermined(variable, this::isBound)) {
            sorting = order.stream().anyMatch(links::isOutput) ? GROUPED_SORT : WHOLE_SORT;
        }
        depths[variable] = order.size();
        domains[variable] = outlook.domain;
        order.add(variable);
    }

    /** Returns the bound variables, constants apart, on which the rest of the join depends. */
    List<Integer> context() {
        List<Integer> context = new ArrayList<>();
        for (int variable : order) {
            if (!links.isPinned(variable)
                    && links.neighbours(variable).stream()
                            .anyMatch(other -> !isBound(other) && !links.isUnused(other))) {
                context.add(variable);
            }
        }
        return context;
    }

    /** Returns the columns of {@code input} that are bound, in the order of their variables. */
    List<Integer> columns(Input input) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < input.variables().size(); column++) {
            if (isBound(input.variables().get(column))) {
                columns.add(column);
            }
        }
        columns.sort(Comparator.comparingInt(column -> depths[input.variables().get(column)]));
        return columns;
    }

    /** Returns how often the rest of the join is worked out, if a {@link Memo} can serve it. */
    private double contexts() {
        List<Integer> context = context();
        return context.size() > 1 ? Double.MAX_VALUE : context.isEmpty() ? 1 : domains[context.getFirst()];
    }

    private Outlook outlook(int variable) {
        double fewest = Double.MAX_VALUE;
        double fewestShare = 1;
        double shares = 1;
        double domain = Double.MAX_VALUE;
        double ordering = 0;
        for (Factor factor : links.factors(variable)) {
            Outlook own = outlook(factor, variable);
            ordering += own.ordering;
            if (!factor.negated() && factor.shares(variable)) {
                // Keys of real data are far from independent, so a further input removes fewer than chance would.
                double share = Math.sqrt(Math.min(1, own.keys / own.domain));
                shares *= share;
                fewestShare = own.keys < fewest ? share : fewestShare;
                fewest = Math.min(fewest, own.keys);
                domain = Math.min(domain, own.domain);
            }
        }
        Pattern.Variable range = links.pattern.variables().get(variable);
        double width =
                links.isDetermined(variable, this::isBound) ? 1 : (double) range.high() - (double) range.low() + 1;
        double keys = Math.min(fewest, Math.max(1, width));
        for (Constraint constraint : links.constraints(variable)) {
            keys /= constraint.isBound() && isBound(constraint.right()) && keys > 1 ? 2 : 1;
        }
        return new Outlook(keys, keys * shares / fewestShare, domain, ordering);
    }

    private Outlook outlook(Factor factor, int variable) {
        double keys = 0;
        double domain = 0;
        double ordering = 0;
        for (Input input : factor.inputs()) {
            int column = input.variables().indexOf(variable);
            if (column >= 0) {
                Relation relation = input.relation();
                List<Integer> columns = columns(input);
                double before = prefixes(relation, columns);
                ordering -= relation.orderingCost(columns);
                columns.add(column);
                ordering += relation.orderingCost(columns);
                keys += prefixes(relation, columns) / before;
                domain += Math.max(1, relation.distinct(column));
            }
        }
        return new Outlook(keys, keys, domain, ordering);
    }

    private static double prefixes(Relation relation, List<Integer> columns) {
        double product = 1;
        for (int column : columns) {
            product *= Math.max(1, relation.distinct(column));
        }
        return Math.min(product, (double) Math.max(1, relation.size()));
    }
}
