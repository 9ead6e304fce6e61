package io.fairseek.query.derive;

import io.fairseek.index.WeightType;
import io.fairseek.index.relation.RelationLayer;
import io.fairseek.index.sort.Tuples;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.join.Relation;
import io.fairseek.query.join.Share;
import io.fairseek.query.program.Backing;
import io.fairseek.query.program.Program;
import io.fairseek.query.program.Stratum;
import io.fairseek.query.program.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program. It derives the strata in order, and hands out the tuples of the last as early as they are
 * certain: straight from the join where there is only one, and round by round where they have no weight. For one thread.
 */
public final class Evaluation implements AutoCloseable {
    private final Program program;
    private final Context context;
    private final Map<Symbol, Relation> complete = new HashMap<>();

    /** The stratum at work, and what is working on it. */
    private int index;

    private @Nullable Fixpoint fixpoint;
    private @Nullable Derivation direct;

    /** Tuples of the result that are ready to be handed out. */
    private @Nullable Tuples ready;

    private boolean finished;
    private long steps;

    public Evaluation(Program program, Context context) {
        this.program = program;
        this.context = context;
    }

    /** Returns whether any relation that {@code program} reads has floating weights. */
    public static boolean readsFloats(Program program) {
        return program.inputs().stream()
                .anyMatch(symbol -> symbol.backing() instanceof Backing.OfRelation(List<RelationLayer> layers)
                        && layers.getFirst().weights() == WeightType.FLOAT);
    }

    /**
     * Does a little work, and returns whether any may be left. It gives {@code sink}, which must be the same in every
     * call, up to a few thousand tuples of the result, each followed by its weight if it has one.
     */
    public boolean step(Consumer<long[]> sink) {
        context.space().budget().check();
        if (ready != null) {
            handOut(ready, sink);
        } else if (finished) {
            return false;
        } else if (!isLast()) {
            stepEarlier();
        } else if (isOneJoin() && context.workers().threads() == 1) {
            finished = !direct(() -> plan(context), sink::accept).step();
        } else {
            stepResult();
        }
        return true;
    }

    /** Counts the tuples of the result, without listing them where one join gives each once. */
    public long count() {
        for (; !isLast(); stepEarlier()) {
            context.space().budget().check();
        }
        if (isOneJoin()) {
            return count(plan(context.unweighted()));
        }
        while (advance()) {
            context.space().budget().check();
        }
        return fixpoint().relation(program.result()).size();
    }

    @Override
    public void close() {
        if (direct != null) {
            direct.close();
        }
        if (fixpoint != null) {
            fixpoint.close();
        }
    }

    private long count(JoinPlan listing) {
        long[] count = {0};
        JoinPlan plan = listing.projects() ? listing : listing.counting();
        Receiver sink = listing.projects() ? _ -> count[0]++ : sum -> count[0] = Math.addExact(count[0], sum[0]);
        if (context.workers().threads() > 1) {
            new Team(
                            program.result(),
                            plan,
                            context,
                            context.space().share(context.workers().threads()))
                    .run(listing.groupDepth(), sink);
        } else {
            for (Derivation derivation = direct(() -> plan, sink); derivation.step(); ) {
                context.space().budget().check();
            }
        }
        return count[0];
    }

    private Stratum stratum() {
        return program.strata().get(index);
    }

    private boolean isLast() {
        return index == program.strata().size() - 1;
    }

    private boolean isOneJoin() {
        if (direct != null || fixpoint != null) {
            return direct != null;
        }
        return stratum().facts().isEmpty()
                && stratum().clauses().size() == 1
                && !stratum().isRecursive();
    }

    private JoinPlan plan(Context planning) {
        return planning.plan(stratum().clauses().getFirst(), this::relation);
    }

    private Derivation direct(Supplier<JoinPlan> plan, Receiver sink) {
        if (direct == null) {
            direct = new Derivation(
                    program.result(), plan.get(), sink, context, context.space().share(1));
            direct.join.start(Share.WHOLE);
        }
        return direct;
    }

    private Fixpoint fixpoint() {
        if (fixpoint == null) {
            fixpoint = new Fixpoint(stratum(), this::relation, context);
        }
        return fixpoint;
    }

    private Relation relation(Symbol symbol) {
        return complete.computeIfAbsent(symbol, _ -> StoredRelations.open(symbol, program.texts(), context));
    }

    /** Takes one step of the present stratum, and returns false once it is derived. */
    private boolean advance() {
        Fixpoint current = fixpoint();
        if (current.stepRound()) {
            return true;
        }
        current.settle();
        return current.startRound();
    }

    private void stepEarlier() {
        if (!advance()) {
            for (Symbol symbol : stratum().symbols()) {
                Tuples tuples = fixpoint().relation(symbol).tuples();
                complete.put(
                        symbol,
                        TrieRelation.of(symbol, tuples, context.arithmetic().weighs(), context));
            }
            fixpoint().close();
            fixpoint = null;
            index++;
        }
    }

    private void stepResult() {
        Fixpoint last = fixpoint();
        Growing result = last.relation(program.result());
        if (context.arithmetic().weighs()) {
            finished = !advance();
            ready = finished ? result.tuples() : null;
            return;
        }
        boolean roundIsOver = !last.stepRound();
        // Settling at ever longer intervals lets the first tuples out early, for no more than a logarithm of extra
        // work.
        if (roundIsOver || (!last.isRecursive() && Long.bitCount(++steps) == 1)) {
            last.settle();
            ready = result.latest().tuples(program.result().width());
            finished = roundIsOver && !last.startRound();
        }
    }

    private void handOut(Tuples tuples, Consumer<long[]> sink) {
        for (int count = 0; count < Driver.FULL_BATCH; count++) {
            if (!tuples.next()) {
                ready = null;
                return;
            }
            sink.accept(tuples.tuple);
        }
    }
}
