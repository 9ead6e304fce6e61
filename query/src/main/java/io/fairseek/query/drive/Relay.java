package io.fairseek.query.drive;

import io.fairseek.store.block.Batch;
import io.fairseek.store.block.BlockSeek;
import io.fairseek.store.block.Window;
import io.fairseek.store.kernel.BitOperation;
import java.util.function.Supplier;

/** A cursor tree whose every operation goes by some route: to another thread, or past a check. */
public final class Relay extends BlockSeek {
    /** Does some work, and returns or throws what it does. */
    public interface Route {
        <T> T call(Supplier<T> work);
    }

    private final BlockSeek tree;
    private final Route route;

    /** Opens a tree, also by {@code route}, and wraps it. */
    public Relay(Supplier<BlockSeek> opener, Route route) {
        this.tree = route.call(opener);
        this.route = route;
    }

    @Override
    protected void advance(long target) {
        run(() -> tree.seek(target));
        follow(tree);
    }

    @Override
    public long estimate() {
        return route.call(tree::estimate);
    }

    @Override
    public long reach(long first, int keys) {
        return route.call(() -> tree.reach(first, keys));
    }

    @Override
    public int effort(long first) {
        return route.call(() -> tree.effort(first));
    }

    @Override
    protected void collectBlock(long first, long last, Batch out) {
        run(() -> tree.collect(first, last, out));
    }

    @Override
    protected void siftBlock(Batch batch, int from, boolean keep) {
        run(() -> tree.sift(batch, from, keep));
    }

    @Override
    protected void paintBlock(Window window, BitOperation operation) {
        run(() -> tree.paint(window, operation));
    }

    private void run(Runnable work) {
        route.call(() -> {
            work.run();
            return work;
        });
    }
}
