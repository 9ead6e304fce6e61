package io.fairseek.query;

/** A run of rules as a stream. It lets go of its commit and its memory at its end, at an error, or when it is closed. */
final class TupleStream implements FairStream<Tuple> {
    private final RulesRun run;
    private boolean ended;
    private boolean closed;

    TupleStream(RulesRun run) {
        this.run = run;
    }

    @Override
    public Step<Tuple> step() {
        if (ended) {
            return new End<>();
        }
        if (closed) {
            throw new IllegalStateException("the stream is closed");
        }
        try {
            Tuple tuple = run.take();
            if (tuple != null) {
                return new Value<>(tuple.copy());
            }
            ended = !run.step();
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
        if (ended) {
            close();
        }
        return ended ? new End<>() : new Later<>();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            run.close();
        }
    }
}
