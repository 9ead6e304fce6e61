package io.fairseek.query;

import io.fairseek.query.bind.Bound;
import io.fairseek.query.bind.Surroundings;
import io.fairseek.query.drive.Workers;
import io.fairseek.query.plan.Plan;
import io.fairseek.store.Seek;
import io.fairseek.store.block.BlockSeek;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;

/** A caller's cursor, which one run uses up. */
final class CursorSource implements Source {
    private final BlockSeek cursor;
    private final AtomicBoolean used = new AtomicBoolean();
    private final Bound bound;

    CursorSource(Seek cursor) {
        this.cursor = BlockSeek.of(cursor);
        this.bound = new Bound(new Plan.Leaf("your cursor", this::take, Long.MAX_VALUE, false));
    }

    @Override
    public Run start(Settings settings) {
        return new Run(null, bound, settings.withWorkers(Workers.ALONE), false);
    }

    @Override
    public Source with(UnaryOperator<Surroundings> change) {
        throw new IllegalStateException("a query over a cursor has no store, and so no table");
    }

    private BlockSeek take() {
        if (used.getAndSet(true)) {
            throw new IllegalStateException("a query over a cursor runs only once. Make a fresh cursor");
        }
        return cursor;
    }
}
