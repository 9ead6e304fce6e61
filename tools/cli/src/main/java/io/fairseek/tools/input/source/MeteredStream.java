package io.fairseek.tools.input.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Reports the size of each read. */
final class MeteredStream extends BlockStream {
    private final InputStream in;
    private final LongConsumer progress;

    MeteredStream(InputStream in, LongConsumer progress) {
        super(in);
        this.in = in;
        this.progress = progress;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count > 0) {
            progress.accept(count);
        }
        return count;
    }
}
