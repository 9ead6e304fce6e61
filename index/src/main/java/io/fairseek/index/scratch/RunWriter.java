package io.fairseek.index.scratch;

/** Appends one run of stop-bit numbers and raw bytes to a spill file. One run is written at a time. */
public final class RunWriter {
    /** Each byte of a number carries seven bits, lowest first, and has this bit set unless it is the last. */
    static final int MORE = 0x80;

    private static final int LONGEST_NUMBER = 10;

    private final SpillFile file;
    private final long start;
    private final byte[] buffer = new byte[1 << 15];
    private int held;

    public RunWriter(SpillFile file) {
        this.file = file;
        this.start = file.size();
    }

    /** Writes {@code number}, taken as unsigned. */
    public void write(long number) {
        if (held > buffer.length - LONGEST_NUMBER) {
            flush();
        }
        int next = held;
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            buffer[next++] = (byte) (rest | MORE);
        }
        buffer[next] = (byte) rest;
        held = next + 1;
    }

    /** Writes a number that is as likely to be a little below zero as a little above. */
    public void writeSigned(long number) {
        write(number << 1 ^ number >> 63);
    }

    public void write(byte[] bytes, int from, int to) {
        for (int next = from; next < to; ) {
            if (held == buffer.length) {
                flush();
            }
            int step = Math.min(to - next, buffer.length - held);
            System.arraycopy(bytes, next, buffer, held, step);
            held += step;
            next += step;
        }
    }

    public SpillRun finish() {
        flush();
        return new SpillRun(file, start, file.size());
    }

    private void flush() {
        file.append(buffer, held);
        held = 0;
    }
}
