package io.fairseek.tools.input.parquet;

import dev.hardwood.InputFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;

/** Stops endless empty reads. When a page runs past the end of its column, Hardwood asks for no bytes for ever. */
final class GuardedInput implements InputFile {
    /** Far more than the empty column chunks of any sound file. */
    private static final int MOST_EMPTY_READS = 100_000;

    private final InputFile file;
    private final AtomicInteger emptyReads = new AtomicInteger();

    GuardedInput(InputFile file) {
        this.file = file;
    }

    @Override
    public ByteBuffer readRange(long offset, int length) throws IOException {
        if (length == 0 && emptyReads.incrementAndGet() > MOST_EMPTY_READS) {
            throw new IOException("a page runs past the end of its column");
        }
        return file.readRange(offset, length);
    }

    @Override
    public void open() throws IOException {
        file.open();
    }

    @Override
    public long length() throws IOException {
        return file.length();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
