package io.fairseek.tools.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code remote}, which the connector cannot map in place. */
public final class RemoteFileSystem extends RawLocalFileSystem {
    /** How often a segment has been fetched. */
    public static final AtomicInteger FETCHES = new AtomicInteger();

    @Override
    public URI getUri() {
        return URI.create("remote:///");
    }

    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
        if (file.getName().endsWith(".segment")) {
            FETCHES.incrementAndGet();
        }
        return super.open(file, bufferSize);
    }
}
