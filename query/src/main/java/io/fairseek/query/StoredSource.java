package io.fairseek.query;

import io.fairseek.index.commit.Snapshot;
import io.fairseek.query.bind.Bound;
import io.fairseek.query.bind.Surroundings;
import io.fairseek.query.drive.DeepStack;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A filter over a store, which is bound again whenever the store has moved to another commit. */
final class StoredSource implements Source {
    private record Binding(Snapshot snapshot, Bound bound) {}

    private final Store store;
    private final Filter filter;
    private final Surroundings surroundings;
    private volatile @Nullable Binding latest;

    StoredSource(Store store, Filter filter, Surroundings surroundings) {
        this.store = store;
        this.filter = filter;
        this.surroundings = surroundings;
    }

    @Override
    public Run start(Settings settings) {
        Snapshot snapshot = store.acquire();
        try {
            return new Run(snapshot, bind(snapshot), settings, isDeep());
        } catch (RuntimeException | Error e) {
            snapshot.release();
            throw e;
        }
    }

    @Override
    public Source with(UnaryOperator<Surroundings> change) {
        return new StoredSource(store, filter, change.apply(surroundings));
    }

    private Bound bind(Snapshot snapshot) {
        Binding binding = latest;
        if (binding == null || !binding.snapshot.isSameAs(snapshot)) {
            Supplier<Bound> binder =
                    () -> Guard.read(snapshot, filter, _ -> Bound.of(filter.expression, surroundings, snapshot));
            binding = new Binding(snapshot, isDeep() ? DeepStack.call(binder) : binder.get());
            latest = binding;
        }
        return binding.bound;
    }

    private boolean isDeep() {
        return filter.depth > DeepStack.SHALLOW;
    }
}
