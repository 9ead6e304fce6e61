package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.join.Relation;
import io.fairseek.query.join.Share;
import io.fairseek.query.program.Clause;
import io.fairseek.query.program.Stratum;
import io.fairseek.query.program.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Derives one stratum, semi-naively. The first round runs the rules that are not recursive. Each later one runs every
 * recursive rule once for each of its recursive atoms, with that atom reading only what the round before changed. The
 * joins of a round take steps in turn, so one that finds nothing starves no other.
 */
final class Fixpoint implements AutoCloseable {
    /** What the planner is told, so that it builds an order once rather than scan a relation in every round. */
    static final double EXPECTED_ROUNDS = 1000;

    /** No more joins of the first round than this are open at once, since each holds memory. */
    private static final int MOST_OPEN = 1024;

    /** With fewer changes than this to start from, a join ends before another thread could help. */
    private static final long WORTH_THREADS = 1 << 12;

    /** A recursive rule, with one atom that reads only the changes to {@code trigger}. */
    private record Variant(Growing head, JoinPlan plan, Derivation derivation, Growing trigger) {}

    private final Context context;
    private final Function<Symbol, Relation> complete;
    private final boolean usesThreads;
    private final long memory;
    private final Map<Symbol, Growing> relations = new LinkedHashMap<>();
    private final Deque<Clause> unopened = new ArrayDeque<>();
    private final List<Variant> variants = new ArrayList<>();
    private final Deque<Derivation> running = new ArrayDeque<>();
    private final Convergence convergence;
    private final String name;
    private long rounds;

    /** Prepares {@code stratum}, whose rules read what {@code complete} gives for the relations outside it. */
    Fixpoint(Stratum stratum, Function<Symbol, Relation> complete, Context context) {
        this.context = context;
        this.complete = complete;
        this.usesThreads = context.workers().threads() > 1;
        this.name = stratum.symbols().iterator().next().name();
        this.convergence = new Convergence(name, context.arithmetic());
        this.memory = context.space()
                .share(2L * stratum.symbols().size()
                        + stratum.clauses().size()
                        + context.workers().threads());
        stratum.symbols().forEach(symbol -> relations.put(symbol, new Growing(symbol, context, memory)));
        for (Stratum.Fact fact : stratum.facts()) {
            long[] tuple = Arrays.copyOf(fact.keys, fact.symbol.width() + 1);
            tuple[tuple.length - 1] = context.arithmetic().one();
            relation(fact.symbol).add(tuple);
        }
        for (Clause clause : stratum.clauses()) {
            if (stratum.isRecursive(clause)) {
                addVariants(clause);
            } else {
                unopened.add(clause);
            }
        }
    }

    Growing relation(Symbol symbol) {
        return Objects.requireNonNull(relations.get(symbol));
    }

    boolean isRecursive() {
        return !variants.isEmpty();
    }

    /** Takes one step of one join, and returns whether the round had any left. */
    boolean stepRound() {
        if (!unopened.isEmpty() && running.size() < MOST_OPEN) {
            open(unopened.remove());
            return true;
        }
        Derivation derivation = running.peek();
        if (derivation == null) {
            return false;
        }
        if (derivation.step()) {
            running.add(running.remove());
        } else if (rounds == 0) {
            running.remove().close();
        } else {
            running.remove();
        }
        return true;
    }

    /** Takes in what has been found so far. Only where there is no recursion may that be before a round's end. */
    void settle() {
        for (Growing relation : relations.values()) {
            relation.settle(convergence);
        }
    }

    /** Starts the next round from what was just settled, and returns whether there is one. */
    boolean startRound() {
        rounds++;
        convergence.endRound();
        boolean started = false;
        for (Variant variant : variants) {
            long changes = variant.trigger.latest().size();
            if (usesThreads && changes >= WORTH_THREADS) {
                runTogether(variant.head, variant.plan);
            } else if (changes > 0) {
                variant.derivation.join.start(Share.WHOLE);
                running.add(variant.derivation);
            }
            started |= changes > 0;
        }
        return started;
    }

    @Override
    public void close() {
        if (rounds == 0) {
            running.forEach(Derivation::close);
        }
        variants.forEach(variant -> variant.derivation.close());
        relations.values().forEach(Growing::release);
        if (isRecursive()) {
            context.journal().note(name + " took " + rounds + " rounds");
        }
    }

    private void open(Clause clause) {
        Growing head = relation(clause.head());
        JoinPlan plan = context.plan(clause, complete);
        if (usesThreads) {
            runTogether(head, plan);
        } else {
            running.add(derivation(head, plan));
            running.getLast().join.start(Share.WHOLE);
        }
    }

    private void addVariants(Clause clause) {
        Growing head = relation(clause.head());
        for (int i = 0; i < clause.uses().size(); i++) {
            int changed = i;
            Growing trigger = relations.get(clause.uses().get(i).symbol());
            if (trigger != null) {
                BiFunction<Integer, Symbol, Relation> inputs = (position, symbol) -> relations.containsKey(symbol)
                        ? relation(symbol).view(position == changed)
                        : complete.apply(symbol);
                JoinPlan plan = context.plan(clause, changed, inputs);
                variants.add(new Variant(head, plan, derivation(head, plan), trigger));
            }
        }
    }

    private Derivation derivation(Growing head, JoinPlan plan) {
        return new Derivation(head.symbol, plan, head, context, memory);
    }

    /** Floating sums depend on how they are bracketed, so none of them is split. */
    private void runTogether(Growing head, JoinPlan plan) {
        int splitDepth = context.arithmetic().type() == WeightType.FLOAT ? plan.groupDepth() : plan.witnessDepth();
        new Team(head.symbol, plan, context, memory).run(splitDepth, head);
    }
}
