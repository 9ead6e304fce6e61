package io.fairseek.query.join;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Leapfrog Triejoin, as a loop that can pause after any key.
 *
 * <p>It binds one variable at a time, to the keys that all the levels holding it have in common, and choosing a key
 * aims the levels below. Nothing is built on the way, so the work is within a logarithm of the largest result that
 * relations of these sizes could have. For one thread, and it can be run many times.
 */
public final class Join implements AutoCloseable {
    /** About how many keys one step reads: some tens of microseconds. */
    private static final int STEP = 1024;

    /** Takes the bindings of a join, which are indexed by variable and change after the call. */
    public interface Output {
        void add(long[] binding, long weight);

        /** Takes one binding with no weight for each of {@code keys} as the value of {@code variable}. */
        void addEach(long[] binding, int variable, Batch keys);
    }

    /** Why a step ended. */
    public enum Pause {
        /** It has done its share of work. */
        LATER,
        /** A join that projects has given all the bindings of one group. */
        GROUP,
        /** There is nothing left. */
        END
    }

    private final Wiring wiring;
    private final Stage[] stages;
    private final long[] binding;
    private final Output output;
    private final Arithmetic arithmetic;
    private final int outputDepth;
    private final int witnessDepth;
    private final int groupDepth;
    private final Scratch scratch = Scratch.acquire();
    private final @Nullable Neighbourhood dense;

    /** The depth at which whole blocks are counted or listed, with no key bound by itself, if there is one. */
    private final int wholesaleDepth;

    /** The stage at work, or -1 at the end. */
    private int depth = -1;

    /** A stage down to this one may cover only part of its keys, so its sum is not one to remember. */
    private int partialDepth;

    private int work;

    /** Opens a join that may remember sums in {@code memory} bytes. */
    public Join(JoinPlan plan, Output output, long memory) {
        this.wiring = new Wiring(plan, memory);
        this.binding = new long[plan.links.pattern.variables().size()];
        this.stages = wiring.stages.stream()
                .map(parts -> new Stage(parts, binding, scratch))
                .toArray(Stage[]::new);
        this.output = output;
        this.arithmetic = plan.arithmetic();
        this.outputDepth = plan.outputDepth();
        this.witnessDepth = plan.witnessDepth();
        this.groupDepth = plan.projects() ? plan.groupDepth() : -1;
        this.dense = Neighbours.find(plan, wiring.stages, scratch);
        int last = stages.length - 1;
        this.wholesaleDepth = stages[last].isPlain && (last >= outputDepth || !arithmetic.weighs()) ? last : -1;
    }

    /** Starts a run over {@code share}, on the relations as they now are. */
    public void start(Share share) {
        for (int i = 0; i < stages.length; i++) {
            wiring.stages.get(i).restart();
            stages[i].confine(share.low(i), share.high(i));
        }
        if (dense != null) {
            dense.isBusy = false;
        }
        partialDepth = share.depth();
        depth = !wiring.isRefuted && stages[0].open() ? 0 : -1;
    }

    /** Does a bounded amount of work, whether or not it finds anything. */
    public Pause step() {
        for (work = 0; work < STEP && depth >= 0; work++) {
            Stage stage = stages[depth];
            if (dense != null && dense.isBusy) {
                countOn(dense);
            } else if (stage.hasCandidate()) {
                bindCandidates(stage);
            } else if (stage.hasMoreBlocks()) {
                nextBlock(stage);
            } else if (ascend(stage)) {
                return Pause.GROUP;
            }
        }
        return depth < 0 ? Pause.END : Pause.LATER;
    }

    /** Gives up some of the work that is left, splitting the earliest variable above {@code limit} that has any. */
    public @Nullable Share spare(int limit) {
        for (int i = 0; i <= depth && i < limit; i++) {
            long[] prefix = IntStream.range(0, i)
                    .mapToLong(above -> binding[stages[above].variable])
                    .toArray();
            Share share = stages[i].spare(prefix);
            if (share != null) {
                partialDepth = Math.max(partialDepth, i);
                return share;
            }
        }
        return null;
    }

    /** Returns what has been done for each variable in all the runs so far. */
    public List<Effort> efforts() {
        return IntStream.range(0, stages.length)
                .mapToObj(i -> wiring.stages
                        .get(i)
                        .effort(stages[i].blocks, dense != null && dense.depth == i ? dense.seeks() : 0))
                .toList();
    }

    @Override
    public void close() {
        scratch.close();
    }

    /** Binds one key after another, for as long as what lies under each is told at once. */
    private void bindCandidates(Stage stage) {
        int own = depth;
        do {
            if (stage.bindNext()) {
                descend();
            }
        } while (depth == own && stage.hasCandidate() && ++work < STEP);
    }

    private void nextBlock(Stage stage) {
        stage.nextBlock();
        work += stage.candidates.work;
        if (depth != wholesaleDepth || !stage.hasCandidate()) {
            return;
        }
        if (depth < outputDepth) {
            output.addEach(binding, stage.variable, stage.block);
        } else {
            stage.add(ones(depth, stage.block.size), arithmetic);
        }
        if (depth >= witnessDepth) {
            stage.finish();
        }
        stage.skipBlock();
    }

    /** Goes on under the key that was just bound, unless what lies there can be told at once. */
    private void descend() {
        int below = depth + 1;
        if (below == stages.length) {
            deliver(arithmetic.one());
            return;
        }
        if (dense != null && below == dense.depth && below > partialDepth && dense.open(binding)) {
            countOn(dense);
            return;
        }
        Stage stage = stages[below];
        Memo memo = below > partialDepth ? stage.memo : null;
        if (memo != null && memo.find(binding)) {
            if (memo.hasSum()) {
                deliver(memo.sum());
            }
        } else if (stage.open()) {
            long count = below == wholesaleDepth && below >= outputDepth && memo == null
                    ? stage.count()
                    : Candidates.UNKNOWN;
            if (count == Candidates.UNKNOWN) {
                depth = below;
                return;
            }
            work += stage.candidates.work;
            if (count > 0) {
                deliver(ones(below, count));
            }
        }
    }

    /** Leaves the neighbourhood busy only if that has used up the step. */
    private void countOn(Neighbourhood neighbourhood) {
        work += neighbourhood.isBusy ? neighbourhood.advance(STEP - work) : 0;
        if (!neighbourhood.isBusy && neighbourhood.count > 0) {
            deliver(arithmetic.ones(neighbourhood.count));
        }
    }

    /** Leaves a stage that has no key left, and returns whether that ends a group. */
    private boolean ascend(Stage stage) {
        if (stage.memo != null && depth > partialDepth) {
            stage.memo.store(binding, stage.hasSum, stage.sum);
        }
        boolean endsGroup = depth-- == groupDepth;
        if (stage.hasSum) {
            deliver(stage.sum);
        }
        return endsGroup;
    }

    /** Takes the sum of everything under the present key. */
    private void deliver(long sum) {
        if (depth < outputDepth) {
            long weight = sum;
            for (int i = depth; i >= 0; i--) {
                weight = stages[i].weigh(weight, arithmetic);
            }
            output.add(binding, weight);
            return;
        }
        Stage stage = stages[depth];
        stage.add(stage.weigh(sum, arithmetic), arithmetic);
        if (depth >= witnessDepth) {
            stage.finish();
        }
    }

    private long ones(int at, long count) {
        return at >= witnessDepth ? arithmetic.one() : arithmetic.ones(count);
    }
}
