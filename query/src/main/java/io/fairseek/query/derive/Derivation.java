package io.fairseek.query.derive;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.join.Join;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.program.Symbol;
import io.fairseek.query.runs.DenseKeys;
import io.fairseek.query.runs.Pile;
import io.fairseek.store.block.Batch;
import io.fairseek.store.block.Scratch;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bindings of a join into the distinct tuples of a rule's head, in bounded steps. Where a variable is
 * projected away, the bindings of each group are merged, and the group is handed out before the next is begun.
 */
final class Derivation implements Join.Output, AutoCloseable {
    final Join join;
    private final Symbol head;
    private final JoinPlan plan;
    private final Journal journal;
    private final Receiver sink;
    private final boolean weighted;
    private final int[] output;
    private final long[] tuple;

    // The variables that vary within a group, and for each column of the head its place among them, or -1.
    private final int[] grouped;
    private final int[] places;
    private final long[] member;
    private final @Nullable Pile group;
    private final @Nullable DenseKeys dense;

    /** Takes the keys of {@link #dense} on their way out, if they are the head's last column and no other. */
    private final @Nullable Batch outgoing;

    private boolean groupIsEmpty = true;
    private @Nullable Tuples merged;

    /** Makes a derivation that gives {@code sink} each tuple, followed by its weight, and works in {@code memory} bytes. */
    Derivation(Symbol head, JoinPlan plan, Receiver sink, Context context, long memory) {
        this.head = head;
        this.plan = plan;
        this.journal = context.journal();
        this.sink = sink;
        this.weighted = plan.arithmetic().weighs();
        this.output = plan.output().stream().mapToInt(Integer::intValue).toArray();
        this.tuple = new long[output.length + 1];
        List<Integer> varying = plan.grouped();
        this.grouped = varying.stream().mapToInt(Integer::intValue).toArray();
        this.places = Arrays.stream(output).map(varying::indexOf).toArray();
        this.member = new long[grouped.length + 1];
        this.group = plan.projects() ? new Pile(grouped.length, plan.arithmetic(), context.space(), memory / 4) : null;
        this.dense = grouped.length == 1 && !weighted ? new DenseKeys(memory / 4) : null;
        boolean variesLast =
                dense != null && Arrays.stream(places, 0, places.length - 1).allMatch(place -> place < 0);
        this.outgoing = variesLast ? new Scratch().batch() : null;
        this.join = new Join(plan, this, memory / 2);
    }

    /** Does a bounded amount of work on the join's present run, and returns whether any is left. */
    boolean step() {
        if (merged != null) {
            handOut(merged);
            return true;
        }
        Join.Pause pause = join.step();
        if (pause == Join.Pause.GROUP && group != null && !groupIsEmpty) {
            groupIsEmpty = true;
            merged = dense == null || dense.isEmpty()
                    ? group.sorted()
                    : group.isEmpty() ? dense : Tuples.union(1, List.of(dense, group.sorted()));
            handOut(merged);
        }
        return pause != Join.Pause.END;
    }

    @Override
    public void add(long[] binding, long weight) {
        if (group == null) {
            sink.add(pick(binding, output, weight, tuple));
        } else {
            enterGroup(binding);
            group.add(pick(binding, grouped, weight, member));
        }
    }

    @Override
    public void addEach(long[] binding, int variable, Batch keys) {
        if (dense != null && variable == grouped[0] && dense.addAll(keys)) {
            enterGroup(binding);
            return;
        }
        for (int i = 0; i < keys.size; i++) {
            binding[variable] = keys.keys[i];
            add(binding, 1);
        }
    }

    @Override
    public void close() {
        journal.add(head, plan, join);
        join.close();
    }

    /** Notes the columns that the whole group has in common. */
    private void enterGroup(long[] binding) {
        if (groupIsEmpty) {
            groupIsEmpty = false;
            pick(binding, output, 1, tuple);
        }
    }

    private static long[] pick(long[] binding, int[] variables, long weight, long[] target) {
        for (int i = 0; i < variables.length; i++) {
            target[i] = binding[variables[i]];
        }
        target[variables.length] = weight;
        return target;
    }

    private void handOut(Tuples members) {
        if (outgoing != null && members instanceof DenseKeys keys) {
            outgoing.size = 0;
            merged = keys.read(Driver.FULL_BATCH, outgoing) ? keys : null;
            tuple[places.length] = 1;
            sink.addEach(tuple, places.length - 1, outgoing);
            return;
        }
        for (int count = 0; count < Driver.FULL_BATCH; count++) {
            if (!members.next()) {
                Objects.requireNonNull(group).clear();
                merged = null;
                return;
            }
            for (int i = 0; i < places.length; i++) {
                tuple[i] = places[i] < 0 ? tuple[i] : members.tuple[places[i]];
            }
            tuple[places.length] = weighted ? members.tuple[grouped.length] : 1;
            sink.add(tuple);
        }
    }
}
