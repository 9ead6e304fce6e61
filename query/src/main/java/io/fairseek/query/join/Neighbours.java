package io.fairseek.query.join;

import io.fairseek.query.join.Neighbourhood.Limits;
import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the last variables of a plan that make a {@link Neighbourhood}. They are only counted; all are in the same atoms
 * with earlier variables; and between two of them there are only atoms of two columns and strict comparisons.
 */
final class Neighbours {
    /** With two variables no row of a matrix would be read twice. */
    private static final int FEWEST_VARIABLES = 3;

    /** Bounds the search, and the memory of the matrices. */
    private static final int MOST_VARIABLES = 8;

    /** A relation in one order of its columns, under the keys of some earlier variables. */
    private record Origin(Relation relation, List<Integer> columns, List<Integer> above) {}

    /** The atoms between two variables, and how the later must compare with the earlier. */
    private record Link(Set<Origin> atoms, int order) {}

    private final JoinPlan plan;
    private final List<Integer> earlier;
    private final List<Integer> members;
    private final Map<Integer, Set<Origin>> sources = new HashMap<>();
    private final Map<List<Integer>, Set<Origin>> between = new HashMap<>();

    private Neighbours(JoinPlan plan, int depth) {
        this.plan = plan;
        this.earlier = plan.order.subList(0, depth);
        this.members = plan.order.subList(depth, plan.order.size());
    }

    /** Returns the largest neighbourhood of a wired plan, if it has one. */
    static @Nullable Neighbourhood find(JoinPlan plan, List<Wiring.Parts> stages, Scratch scratch) {
        int end = plan.order.size();
        int depth = Math.max(Math.max(1, plan.outputDepth()), end - MOST_VARIABLES);
        for (; depth <= end - FEWEST_VARIABLES && plan.witnessDepth() == end; depth++) {
            Neighbours neighbours = new Neighbours(plan, depth);
            if (neighbours.qualify()) {
                return neighbours.open(stages.get(depth).sifting(), scratch);
            }
        }
        return null;
    }

    private boolean qualify() {
        for (int member : members) {
            sources.put(member, new HashSet<>());
            if (!plan.links.pattern.variables().get(member).isUnlimited()
                    || plan.context(plan.order.indexOf(member)) != JoinPlan.NO_MEMO
                    || !plan.links.constraints(member).stream().allMatch(Neighbours::isStrict)
                    || above(member).contains(member)) {
                return false;
            }
        }
        return members.stream().flatMap(member -> plan.links.factors(member).stream()).allMatch(this::place)
                && Set.copyOf(sources.values()).size() == 1
                && !sources.containsValue(Set.of());
    }

    /** Notes an atom as a source of one member or as a link between two, and says whether it is either. */
    private boolean place(Factor factor) {
        if (factor.negated() || factor.isWeighted() || factor.inputs().size() > 1) {
            return false;
        }
        Input input = factor.inputs().getFirst();
        List<Integer> columns = plan.columns(input);
        List<Integer> variables = columns.stream().map(input.variables()::get).toList();
        List<Integer> above = variables.subList(0, variables.size() - 1);
        if (earlier.containsAll(above)) {
            sources.computeIfAbsent(variables.getLast(), _ -> new HashSet<>()).add(new Origin(input.relation(), columns, above));
            return true;
        }
        between.computeIfAbsent(variables, _ -> new LinkedHashSet<>()).add(new Origin(input.relation(), columns, List.of()));
        return variables.size() == 2;
    }

    private @Nullable Neighbourhood open(List<Level> shared, Scratch scratch) {
        Stencil keys = new Stencil();
        Batch batch = scratch.batch();
        Map<Link, Matrix> made = new HashMap<>();
        Matrix[][] matrices = new Matrix[members.size()][];
        for (int i = 0; i < matrices.length; i++) {
            matrices[i] = new Matrix[matrices.length - i - 1];
            for (int j = i + 1; j < matrices.length; j++) {
                Link link = link(members.get(i), members.get(j));
                Matrix matrix = made.containsKey(link) ? made.get(link) : matrix(link, keys, batch);
                if (matrix == null) {
                    return null;
                }
                made.put(link, matrix);
                matrices[i][j - i - 1] = matrix;
            }
        }
        Limits common = limits(members, List.of());
        List<Limits> further = members.stream().map(member -> limits(List.of(member), members)).toList();
        return new Neighbourhood(earlier.size(), shared, common, further, matrices, keys, batch);
    }

    private Link link(int first, int second) {
        return new Link(between.getOrDefault(List.of(first, second), Set.of()), order(first, second));
    }

    /** Returns null unless each atom is one stored trie. */
    private static @Nullable Matrix matrix(Link link, Stencil keys, Batch batch) {
        List<Matrix.Atom> atoms = new ArrayList<>();
        for (Origin origin : link.atoms) {
            List<Level> levels = origin.relation.open(origin.columns);
            if (!(levels.getFirst() instanceof TrieLevel from && levels.getLast() instanceof TrieLevel to)) {
                return null;
            }
            atoms.add(new Matrix.Atom(from, to));
        }
        return new Matrix(atoms, link.order, keys, batch);
    }

    /** Returns the limits that all of {@code some} have, leaving out those that all of {@code others} have too. */
    private Limits limits(List<Integer> some, List<Integer> others) {
        IntFunction<int[]> side = sign -> earlier.stream()
                .filter(limit -> some.stream().allMatch(member -> order(limit, member) == sign))
                .filter(limit -> others.isEmpty() || others.stream().anyMatch(member -> order(limit, member) != sign))
                .mapToInt(Integer::intValue)
                .toArray();
        return new Limits(side.apply(1), side.apply(-1));
    }

    /** Returns 1 if {@code second} must be above {@code first}, -1 if below, and otherwise 0. */
    private int order(int first, int second) {
        return above(first).contains(second) ? 1 : above(second).contains(first) ? -1 : 0;
    }

    /** Returns the variables that a chain of strict comparisons puts above {@code variable}. */
    private Set<Integer> above(int variable) {
        Set<Integer> above = new HashSet<>();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(variable)); !waiting.isEmpty(); ) {
            for (Constraint constraint : plan.links.constraints(waiting.remove())) {
                if (isStrict(constraint) && constraint.comparison() == Comparison.LESS && above.add(constraint.right())) {
                    waiting.add(constraint.right());
                }
            }
        }
        return above;
    }

    private static boolean isStrict(Constraint constraint) {
        return constraint.isBound()
                && (constraint.comparison() == Comparison.LESS || constraint.comparison() == Comparison.GREATER);
    }
}
