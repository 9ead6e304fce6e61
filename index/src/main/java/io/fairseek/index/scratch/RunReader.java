package io.fairseek.index.scratch;

/** Reads a run by the same sequence of calls that wrote it. */
public final class RunReader {
    /** The memory that each reader takes. */
    public static final int BUFFER_BYTES = 1 << 13;

    private final SpillRun run;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private long position;
    private int next;
    private int limit;

    public RunReader(SpillRun run) {
        this.run = run;
        this.position = run.start();
    }

    public boolean hasMore() {
        return next < limit || position < run.end();
    }

    public long read() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            if (next == limit) {
                fill();
            }
            byte part = buffer[next++];
            number |= (long) (part & (RunWriter.MORE - 1)) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }

    public long readSigned() {
        long folded = read();
        return folded >>> 1 ^ -(folded & 1);
    }

    public void read(byte[] bytes, int from, int to) {
        for (int filled = from; filled < to; ) {
            if (next == limit) {
                fill();
            }
            int step = Math.min(to - filled, limit - next);
            System.arraycopy(buffer, next, bytes, filled, step);
            next += step;
            filled += step;
        }
    }

    private void fill() {
        limit = run.file().read(position, buffer, (int) Math.min(BUFFER_BYTES, run.end() - position));
        position += limit;
        next = 0;
    }
}
