package io.fairseek.query.join;

import io.fairseek.query.cursor.Union;
import io.fairseek.store.block.BlockSeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fair union of several levels: the layers of a relation, its runs, or the branches of an or. A key's weight is
 * that of the first input to hold it.
 */
public final class UnionLevel extends Level {
    private final Level[] inputs;
    private final BlockSeek[] cursors;
    private final Union union;
    private int holder;

    private UnionLevel(List<Level> inputs) {
        this.inputs = inputs.toArray(Level[]::new);
        this.cursors = new BlockSeek[inputs.size()];
        this.union = new Union(cursors);
    }

    /** Unites at least one level. */
    public static Level of(List<Level> inputs) {
        if (inputs.size() <= Union.WIDEST) {
            return inputs.size() == 1 ? inputs.getFirst() : new UnionLevel(inputs);
        }
        List<Level> groups = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i += Union.WIDEST) {
            groups.add(of(inputs.subList(i, Math.min(inputs.size(), i + Union.WIDEST))));
        }
        return of(groups);
    }

    /** Unites at least one trie, level by level. */
    public static List<Level> ofTries(List<List<Level>> tries) {
        return IntStream.range(0, tries.getFirst().size())
                .mapToObj(
                        depth -> of(tries.stream().map(trie -> trie.get(depth)).toList()))
                .toList();
    }

    @Override
    public void restart() {
        for (Level input : inputs) {
            input.restart();
        }
    }

    /** Where only one input has keys, as is usual under a key of a large layer, its cursor stands for the union. */
    @Override
    public BlockSeek open() {
        int filled = 0;
        int latest = 0;
        for (int i = 0; i < inputs.length; i++) {
            cursors[i] = inputs[i].open();
            if (!cursors[i].isDone()) {
                filled++;
                latest = i;
            }
        }
        union.reopen();
        return filled > 1 ? union : cursors[latest];
    }

    @Override
    public long size() {
        long size = 0;
        for (Level input : inputs) {
            size += input.size();
        }
        return size;
    }

    @Override
    public boolean choose(long key) {
        holder = -1;
        for (int i = inputs.length - 1; i >= 0; i--) {
            holder = inputs[i].choose(key) ? i : holder;
        }
        return holder >= 0;
    }

    @Override
    public long weight() {
        return inputs[holder].weight();
    }

    @Override
    public long seeks() {
        return Arrays.stream(inputs).mapToLong(Level::seeks).sum();
    }
}
