package io.fairseek.query.join;

import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Factor;
import io.fairseek.query.join.Pattern.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens the tries of a plan, and hands each of their levels to the variable that it holds. */
final class Wiring {
    /** What one {@link Stage} is made of. {@link Candidates} says what the kinds of level are. */
    static final class Parts {
        final int variable;
        final Pattern.Variable range;
        final List<Level> moving = new ArrayList<>();
        final List<Level> fixed = new ArrayList<>();
        final List<Level> entered = new ArrayList<>();
        final List<Level> excluded = new ArrayList<>();

        /** Levels in which each key is chosen, though it does not matter whether they have it. */
        final List<Level> followed = new ArrayList<>();

        final List<Level> weighted = new ArrayList<>();
        final List<Constraint> constraints = new ArrayList<>();

        /** The hoists of later variables that go stale when this one moves. */
        final List<Hoist> dependents = new ArrayList<>();

        /** Every level with its name, for restarting and explaining. */
        final Map<Level, String> labels = new LinkedHashMap<>();

        private final Map<Object, Level> enteredByOrigin = new HashMap<>();
        private final Set<Object> fixedOrigins = new HashSet<>();
        private final Set<Object> siftingOrigins = new HashSet<>();

        int fixedDepth = -1;
        boolean wantsOne;

        @Nullable
        Hoist heir;

        @Nullable
        Hoist hoist;

        @Nullable
        Memo memo;

        Parts(int variable, Pattern.Variable range) {
            this.variable = variable;
            this.range = range;
        }

        /** Forgets all that was learnt from the relations, which may have grown. */
        void restart() {
            labels.keySet().forEach(Level::restart);
            if (hoist != null) {
                hoist.forget();
            }
            if (memo != null) {
                memo.clear();
            }
        }

        /** Returns the levels that have nothing under their keys. */
        List<Level> sifting() {
            return Stream.concat(moving.stream(), fixed.stream()).distinct().toList();
        }

        Effort effort(long blocks, long otherSeeks) {
            long seeks = otherSeeks
                    + labels.keySet().stream().mapToLong(Level::seeks).sum()
                    + (hoist == null ? 0 : hoist.seeks());
            return new Effort(range.name(), List.copyOf(labels.values()), seeks, blocks);
        }
    }

    /** What makes two levels have the same keys: one relation, one order, and the same variables above. */
    private record Origin(Relation relation, List<Integer> columns, List<Integer> depthsAbove) {}

    final List<Parts> stages = new ArrayList<>();

    /** Whether a negated atom with no variable to bind has a tuple, so that the join has none. */
    boolean isRefuted;

    private final JoinPlan plan;
    private final int[] depths;

    /** Wires a join whose memos may take {@code memory} bytes together. */
    Wiring(JoinPlan plan, long memory) {
        this.plan = plan;
        Pattern pattern = plan.links.pattern;
        this.depths = new int[pattern.variables().size()];
        for (int variable : plan.order) {
            depths[variable] = stages.size();
            stages.add(new Parts(variable, pattern.variables().get(variable)));
        }
        pattern.factors().forEach(this::wire);
        for (Constraint constraint : pattern.constraints()) {
            Parts later = stages.get(Math.max(depths[constraint.left()], depths[constraint.right()]));
            later.constraints.add(constraint.from(later.variable));
        }
        for (int depth = 0; depth < stages.size(); depth++) {
            complete(stages.get(depth), depth, memory / stages.size());
        }
    }

    private void wire(Factor factor) {
        NavigableMap<Integer, List<Level>> levelsByDepth = new TreeMap<>();
        for (Input input : factor.inputs()) {
            List<Integer> columns = plan.columns(input);
            if (columns.isEmpty()) {
                isRefuted |= input.relation().size() > 0;
                return;
            }
            List<Level> levels = input.relation().open(columns);
            for (int i = 0; i < levels.size(); i++) {
                int depth = depths[input.variables().get(columns.get(i))];
                levelsByDepth.computeIfAbsent(depth, _ -> new ArrayList<>()).add(levels.get(i));
            }
        }
        levelsByDepth.forEach((depth, levels) -> {
            List<Integer> above = List.copyOf(levelsByDepth.headMap(depth).keySet());
            place(UnionLevel.of(levels), factor, depth, above, depth.equals(levelsByDepth.lastKey()));
        });
    }

    private void place(Level level, Factor factor, int depth, List<Integer> above, boolean isLast) {
        Input first = factor.inputs().getFirst();
        Object origin = factor.inputs().size() > 1
                ? level
                : new Origin(first.relation(), plan.columns(first).subList(0, above.size() + 1), above);
        int depthAbove = above.isEmpty() ? -1 : above.getLast();
        Parts stage = stages.get(depth);
        stage.labels.put(level, label(factor));
        if (factor.negated() || !factor.shares(stage.variable)) {
            (factor.negated() && isLast ? stage.excluded : stage.followed).add(level);
        } else if (!isLast) {
            Level twin = stage.enteredByOrigin.putIfAbsent(origin, level);
            if (twin == null || !twin.standInFor(level)) {
                stage.entered.add(level);
            }
        } else if (factor.isWeighted()) {
            stage.entered.add(level);
            stage.weighted.add(level);
        } else if (depthAbove == depth - 1) {
            stage.moving.add(level);
            stage.siftingOrigins.add(origin);
        } else {
            stage.siftingOrigins.add(origin);
            stage.fixedOrigins.add(origin);
            stage.fixed.add(level);
            stage.fixedDepth = Math.max(stage.fixedDepth, depthAbove);
        }
    }

    private void complete(Parts stage, int depth, long memory) {
        if (stage.range.isPinned() || stage.labels.size() == 1) {
            // With one key to look up, or nothing to intersect with, a copy would gain nothing.
            stage.moving.addAll(stage.fixed);
        } else if (!stage.fixed.isEmpty()) {
            stage.hoist = new Hoist(stage.fixed);
            Parts before = stages.get(depth - 1);
            before.heir =
                    before.excluded.isEmpty() && before.siftingOrigins.equals(stage.fixedOrigins) ? stage.hoist : null;
            if (stage.fixedDepth >= 0) {
                stages.get(stage.fixedDepth).dependents.add(stage.hoist);
            }
        }
        stage.wantsOne = depth >= plan.witnessDepth();
        boolean isTrivial = depth == stages.size() - 1 && stage.labels.size() == 1 && stage.entered.isEmpty();
        if (plan.context(depth) != JoinPlan.NO_MEMO && !isTrivial) {
            stage.memo = new Memo(plan.context(depth), memory);
        }
    }

    private String label(Factor factor) {
        Input first = factor.inputs().getFirst();
        String atom = first.variables().stream()
                .map(variable -> plan.links.pattern.variables().get(variable).name())
                .collect(Collectors.joining(", ", first.relation().name() + "(", ")"));
        int others = factor.inputs().size() - 1;
        return (factor.negated() ? "!" : "") + atom + (others == 0 ? "" : " or " + others + " more");
    }
}
