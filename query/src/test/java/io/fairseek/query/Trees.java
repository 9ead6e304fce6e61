package io.fairseek.query;

import io.fairseek.index.BuildOptions;
import io.fairseek.index.scratch.TemporarySink;
import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.Seek;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.column.ColumnSeek;
import io.fairseek.store.column.ColumnWriter;
import io.fairseek.store.file.Pages;
import io.fairseek.testdata.LawChecker;
import io.fairseek.testdata.Model;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Sets written as columns, and the cursor trees that a model describes, with nothing flattened or reordered. */
public final class Trees implements AutoCloseable {
    private final TemporarySink sink = new TemporarySink(Workspace.of(BuildOptions.defaults()));
    private final long[] references;
    private final Pages pages;

    public Trees(List<long[]> sets, boolean ranked) {
        try (ColumnWriter writer = new ColumnWriter(sink, ranked)) {
            references = sets.stream()
                    .mapToLong(keys -> {
                        Arrays.stream(keys).forEach(writer::add);
                        return writer.finish();
                    })
                    .toArray();
        }
        pages = sink.finish();
    }

    public ColumnSeek column(int index) {
        return new ColumnSeek(pages, references[index]);
    }

    public BlockSeek plain(Model model) {
        if (model.operator() == Model.Operator.SET) {
            return column(model.parameter());
        }
        return BlockSeek.of(
                combine(model, model.inputs().stream().map(this::plain).toArray(Seek[]::new)));
    }

    /** Builds the tree with a law checker around every node. */
    public static LawChecker checked(Model model, IntFunction<Seek> leaves) {
        if (model.operator() == Model.Operator.SET) {
            return new LawChecker(leaves.apply(model.parameter()), model.members());
        }
        List<LawChecker> inputs =
                model.inputs().stream().map(input -> checked(input, leaves)).toList();
        return new LawChecker(combine(model, inputs.toArray(Seek[]::new)), model.members(), inputs);
    }

    private static Seek combine(Model model, Seek[] inputs) {
        return switch (model.operator()) {
            case AND, SET -> Cursors.intersect(inputs);
            case OR -> Cursors.union(inputs);
            case EXCEPT -> Cursors.except(inputs[0], inputs[1]);
            case XOR -> Cursors.xor(inputs[0], inputs[1]);
            case AT_LEAST -> Cursors.atLeast(model.parameter(), inputs);
            case FILTER -> Cursors.filter(inputs[0], key -> key % model.parameter() != 0);
            case RANGE -> Cursors.intersect(Cursors.range(model.low(), model.high()), inputs[0]);
        };
    }

    @Override
    public void close() {
        sink.close();
    }
}
