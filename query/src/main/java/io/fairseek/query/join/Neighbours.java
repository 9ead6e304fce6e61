package io.fairseek.query.join;

import io.fairseek.query.join.Neighbourhood.Atom;
import io.fairseek.query.join.Neighbourhood.Limits;
import io.fairseek.query.join.Neighbourhood.Supply;
import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.store.block.Scratch;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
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
    private final Map<Integer, Set<Integer>> chains = new HashMap<>();

    private Neighbours(JoinPlan plan, int depth) {
        this.plan = plan;
        this.earlier = plan.order.subList(0, depth);
        this.members = plan.order.subList(depth, plan.order.size());
    }

    /** Returns the largest neighbourhood of a wired plan, if it has one. */
    static @Nullable Neighbourhood find(JoinPlan plan, List<Wiring.Parts> stages, Scratch scratch) {
        int end = plan.order.size();
        int depth = Math.max(Math.max(1, plan.outputDepth()), end - MOST_VARIABLES);
        for (; depth <= end - 2 && plan.witnessDepth() == end; depth++) {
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
        return members.stream()
                        .flatMap(member -> plan.links.factors(member).stream())
                        .allMatch(this::place)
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
            sources.computeIfAbsent(variables.getLast(), _ -> new HashSet<>())
                    .add(new Origin(input.relation(), columns, above));
            return true;
        }
        between.computeIfAbsent(variables, _ -> new LinkedHashSet<>())
                .add(new Origin(input.relation(), columns, List.of()));
        return variables.size() == 2;
    }

    private @Nullable Neighbourhood open(List<Level> levels, Scratch scratch) {
        Map<Link, List<Atom>> atoms = new LinkedHashMap<>();
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            for (int later : members.subList(i + 1, members.size())) {
                links.add(link(members.get(i), later));
                if (atoms.computeIfAbsent(links.getLast(), Neighbours::atoms) == null) {
                    return null;
                }
            }
        }
        int fewestKeys = links.stream().allMatch(link -> link.order != 0) ? members.size() : 1;
        Supply supply = new Supply(
                earlier.size(), levels, limits(members, List.of()), fewestKeys, new Stencil(), scratch.batch());
        List<Limits> further =
                members.stream().map(member -> limits(List.of(member), members)).toList();
        List<Atom> all = atoms.values().stream().flatMap(List::stream).toList();
        if (members.size() > 2) {
            Map<Link, Matrix> matrices = new HashMap<>();
            atoms.forEach(
                    (link, own) -> matrices.put(link, new Matrix(own, link.order, supply.keys(), supply.batch())));
            return new MatrixCount(
                    supply,
                    all,
                    further,
                    triangle(links.stream().map(matrices::get).iterator()));
        }
        boolean isPlain = further.stream().allMatch(limits -> limits.floors().length + limits.ceilings().length == 0);
        return isPlain && all.size() == 1 ? new PairCount(supply, all.getFirst(), links.getFirst().order) : null;
    }

    /** Deals out to each member a matrix for each later one. */
    private Matrix[][] triangle(Iterator<Matrix> matrices) {
        Matrix[][] rows = new Matrix[members.size()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new Matrix[rows.length - i - 1];
            Arrays.setAll(rows[i], _ -> matrices.next());
        }
        return rows;
    }

    private Link link(int first, int second) {
        return new Link(between.getOrDefault(List.of(first, second), Set.of()), order(first, second));
    }

    /** Returns null unless each atom is one stored trie of two columns and no weights. */
    private static @Nullable List<Atom> atoms(Link link) {
        List<Atom> atoms = new ArrayList<>();
        for (Origin origin : link.atoms) {
            List<Level> levels = origin.relation.open(origin.columns);
            if (!(levels.getFirst() instanceof TrieLevel from
                    && levels.getLast() instanceof TrieLevel to
                    && to.isLeaf())) {
                return null;
            }
            atoms.add(new Atom(from, to));
        }
        return atoms;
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
        return chains.computeIfAbsent(variable, this::follow);
    }

    private Set<Integer> follow(int variable) {
        Set<Integer> above = new HashSet<>();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(variable)); !waiting.isEmpty(); ) {
            for (Constraint constraint : plan.links.constraints(waiting.remove())) {
                if (isStrict(constraint)
                        && constraint.comparison() == Comparison.LESS
                        && above.add(constraint.right())) {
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
