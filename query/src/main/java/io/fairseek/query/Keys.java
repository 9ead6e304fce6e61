package io.fairseek.query;

import io.fairseek.query.drive.Driver;
import io.fairseek.store.block.Batch;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.NoSuchElementException;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;

/**
 * One run of a query, which works only when you ask it to. For one thread at a time.
 *
 * <p>It reads one commit throughout, and lets go of it when the keys run out, when it is closed, or failing both when
 * it is collected. {@link #advance} does a bounded amount of work, so one thread can take turns between many runs.
 */
public final class Keys implements PrimitiveIterator.OfLong, AutoCloseable {
    private final Run run;
    private final Driver driver;
    private final Batch batch;
    private final Cleaner.Cleanable release;
    private int index;
    private boolean ended;
    private boolean closed;

    Keys(Run run) {
        this.run = run;
        try {
            this.driver = run.guarded(_ -> run.driver(Driver.SMALL_BATCH));
        } catch (RuntimeException | Error e) {
            run.close();
            throw e;
        }
        this.release = run.closeWith(this);
        this.batch = driver.batch();
    }

    /**
     * Works for at most {@code steps} steps, each a few microseconds for each leaf, and returns whether {@link
     * #hasNext()} can now answer without more work.
     *
     * @throws StoppedException at the query's deadline, cancellation or interrupt
     */
    public boolean advance(long steps) {
        if (closed) {
            throw new IllegalStateException("these keys are closed");
        }
        try {
            for (long step = 0; step < steps && !isReady(); step++) {
                step();
            }
            return isReady();
        } catch (StoppedException betweenSteps) {
            throw betweenSteps;
        } catch (RuntimeException midway) {
            close();
            throw midway;
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    @Override
    public boolean hasNext() {
        return (!ended && index < batch.size) || (advance(Long.MAX_VALUE) && !ended);
    }

    @Override
    public long nextLong() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return batch.keys[index++];
    }

    /** Puts the next keys into {@code array}, and returns how many: at least one, unless there are no more. */
    public int read(long[] array) {
        int count = hasNext() ? Math.min(array.length, batch.size - index) : 0;
        if (count > 0) {
            System.arraycopy(batch.keys, index, array, 0, count);
            index += count;
        }
        return count;
    }

    /** Returns the key that {@link Query#from(long)} needs to go on exactly from here, or nothing at the end. */
    public OptionalLong resumeKey() {
        if (closed) {
            throw new IllegalStateException("these keys are closed");
        }
        if (!ended && index < batch.size) {
            return OptionalLong.of(batch.keys[index]);
        }
        return ended ? OptionalLong.empty() : run.guarded(_ -> run.resumeKey(driver));
    }

    @Override
    public void close() {
        closed = true;
        end();
    }

    private void step() {
        index = 0;
        if (run.guarded(_ -> run.step(driver))) {
            run.flip(batch);
        } else {
            end();
        }
    }

    private boolean isReady() {
        return ended || index < batch.size;
    }

    private void end() {
        if (!ended) {
            ended = true;
            index = 0;
            release.clean();
        }
    }
}
