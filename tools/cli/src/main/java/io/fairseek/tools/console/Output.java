package io.fairseek.tools.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** A buffer of UTF-8 in front of a stream, which writes integers without making strings. Not thread-safe. */
public final class Output extends OutputStream {
    /** The reader of a pipe has gone, so there is nobody to write for. */
    public static final class ClosedPipeException extends RuntimeException {
        private static final long serialVersionUID = 1;

        ClosedPipeException(IOException cause) {
            super(cause);
        }
    }

    /** As much as a pipe holds on Linux. */
    private static final int CAPACITY = 64 << 10;

    private static final int LONGEST_INTEGER = 20;

    private final OutputStream stream;
    private final String label;
    private final boolean terminal;
    private final byte[] buffer = new byte[CAPACITY];
    private int size;

    /** Writes to {@code stream}, which errors call {@code label}. */
    public Output(OutputStream stream, String label, boolean terminal) {
        this.stream = stream;
        this.label = label;
        this.terminal = terminal;
    }

    public boolean isTerminal() {
        return terminal;
    }

    public Output text(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
        return this;
    }

    public void line(String text) {
        text(text).write('\n');
    }

    public void integer(long number) {
        if (number < 0) {
            text(Long.toString(number));
            return;
        }
        if (size > CAPACITY - LONGEST_INTEGER) {
            flush();
        }
        int digits = 1;
        for (long power = 10; digits < LONGEST_INTEGER - 1 && power <= number; power *= 10) {
            digits++;
        }
        long rest = number;
        for (int at = size + digits - 1; at >= size; at--) {
            buffer[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        size += digits;
    }

    @Override
    public void write(int oneByte) {
        if (size == CAPACITY) {
            flush();
        }
        buffer[size++] = (byte) oneByte;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            if (size == CAPACITY) {
                flush();
            }
            int part = Math.min(length - done, CAPACITY - size);
            System.arraycopy(bytes, offset + done, buffer, size, part);
            size += part;
            done += part;
        }
    }

    @Override
    public void flush() {
        int length = size;
        size = 0;
        try {
            if (length > 0) {
                stream.write(buffer, 0, length);
            }
        } catch (IOException e) {
            // Java has no exception type for a closed pipe.
            boolean closed =
                    String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
            throw closed ? new ClosedPipeException(e) : new StorageException("write " + label, e);
        }
    }
}
