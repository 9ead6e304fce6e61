package io.fairseek.query.derive;

import io.fairseek.index.sort.Tuples;
import io.fairseek.query.drive.Budget;
import io.fairseek.query.drive.Driver;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.join.Share;
import io.fairseek.query.join.Shares;
import io.fairseek.query.program.Symbol;

/** Runs one join to its end on all the threads of a run, each with cursors of its own. */
final class Team {
    private final Symbol head;
    private final JoinPlan plan;
    private final Context context;
    private final long memory;

    /** Makes a team that works in {@code memory} bytes for each thread. */
    Team(Symbol head, JoinPlan plan, Context context, long memory) {
        this.head = head;
        this.plan = plan;
        this.context = context;
        this.memory = memory;
    }

    /**
     * Gives {@code sink} the tuples, one thread at a time. Only the first {@code splitDepth} variables are split, and
     * beyond the plan's group depth that lets a tuple come more than once, each time with a part of its weight.
     */
    void run(int splitDepth, Receiver sink) {
        Shares shares = new Shares();
        Budget budget = context.space().budget();
        context.workers().run(() -> work(shares, splitDepth, sink, budget), shares::abandon);
        budget.check();
    }

    private boolean work(Shares shares, int splitDepth, Receiver sink, Budget budget) {
        Relay relay = new Relay(sink);
        Derivation derivation = open(relay);
        try {
            for (Share share = shares.take(); share != null; share = shares.take()) {
                derivation.join.start(share);
                while (derivation.step() && shares.offer(derivation.join, splitDepth)) {
                    budget.check();
                }
                shares.finish();
            }
            relay.flush();
            return true;
        } finally {
            close(derivation);
        }
    }

    private synchronized Derivation open(Relay relay) {
        return new Derivation(head, plan, relay, context, memory);
    }

    private synchronized void close(Derivation derivation) {
        derivation.close();
    }

    /** Holds one thread's tuples back, so that it takes the lock only once for many. */
    private final class Relay implements Receiver {
        private final Receiver sink;
        private final long[] tuple = new long[plan.output().size() + 1];
        private final long[] held = new long[Driver.FULL_BATCH * tuple.length];
        private int size;

        Relay(Receiver sink) {
            this.sink = sink;
        }

        @Override
        public void add(long[] derived) {
            Tuples.copy(derived, 0, held, size, tuple.length);
            size += tuple.length;
            if (size == held.length) {
                flush();
            }
        }

        void flush() {
            synchronized (Team.this) {
                for (int i = 0; i < size; i += tuple.length) {
                    Tuples.copy(held, i, tuple, 0, tuple.length);
                    sink.add(tuple);
                }
            }
            size = 0;
        }
    }
}
