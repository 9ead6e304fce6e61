package io.fairseek.query;

import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.bind.Bound;
import io.fairseek.query.syntax.Expression;
import org.jspecify.annotations.Nullable;

/** An expression over a store, which is bound again whenever the store has moved to another commit. */
final class StoredSource implements Source {
    private record Binding(Snapshot snapshot, Bound bound) {}

    private final Store store;
    private final Expression expression;
    private final @Nullable String table;
    private volatile @Nullable Binding latest;

    StoredSource(Store store, Expression expression, @Nullable String table) {
        this.store = store;
        this.expression = expression;
        this.table = table;
    }

    @Override
    public Run start(Settings settings) {
        Snapshot snapshot = store.acquire();
        try {
            return new Run(snapshot, bind(snapshot), settings);
        } catch (RuntimeException | Error e) {
            snapshot.release();
            throw e;
        }
    }

    @Override
    public Source withTable(String name) {
        return new StoredSource(store, expression, name);
    }

    private Bound bind(Snapshot snapshot) {
        Binding binding = latest;
        if (binding == null || !binding.snapshot.equals(snapshot)) {
            binding = new Binding(
                    snapshot, Store.guarded(snapshot, snapshot, _ -> Bound.of(expression, table, snapshot)));
            latest = binding;
        }
        return binding.bound;
    }
}
