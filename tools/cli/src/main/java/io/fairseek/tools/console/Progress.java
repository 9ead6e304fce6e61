package io.fairseek.tools.console;

import java.util.concurrent.atomic.AtomicLong;

/** A bar with a rate, which a terminal shows once a job has run long enough for someone to wonder. Thread-safe. */
public final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 400;
    private static final long FRAME_MILLIS = 100;
    private static final int WIDTH = 24;

    private final Console console;
    private final AtomicLong bytes = new AtomicLong();
    private final Thread painter = new Thread(this::paintUntilClosed, "progress");
    private String stage = "starting";
    private long total;
    private long began = System.nanoTime();
    private boolean closed;

    private Progress(Console console) {
        this.console = console;
    }

    public static Progress start(Console console) {
        Progress progress = new Progress(console);
        if (console.hasStatusLine()) {
            progress.painter.setDaemon(true);
            progress.painter.start();
        }
        return progress;
    }

    /** Starts a stage that will read {@code total} bytes, or an unknown number if that is not above 0. */
    public synchronized void stage(String stage, long total) {
        this.stage = stage;
        this.total = total;
        this.began = System.nanoTime();
        bytes.set(0);
    }

    /** Starts a stage that reads no input. */
    public void stage(String stage) {
        stage(stage, 0);
    }

    public void advance(long read) {
        bytes.addAndGet(read);
    }

    @Override
    public synchronized void close() {
        closed = true;
        painter.interrupt();
        console.status("");
    }

    private void paintUntilClosed() {
        try {
            Thread.sleep(QUIET_MILLIS);
            while (paint()) {
                Thread.sleep(FRAME_MILLIS);
            }
        } catch (InterruptedException _) {
            // Closing interrupts, and has cleared the line.
        }
    }

    private synchronized boolean paint() {
        if (!closed) {
            console.status(stage + "  " + figures(bytes.get(), System.nanoTime() - began));
        }
        return !closed;
    }

    private String figures(long done, long nanos) {
        if (done == 0) {
            return nanos / 1_000_000_000 + " s";
        }
        String amount = Units.bytes(done) + "  " + Units.bytes((long) (done * 1e9 / nanos)) + "/s";
        if (total <= 0) {
            return amount;
        }
        double share = Math.min(1, (double) done / total);
        int filled = (int) (share * WIDTH);
        return "█".repeat(filled) + "░".repeat(WIDTH - filled) + " " + (int) (share * 100) + "%  " + amount;
    }
}
