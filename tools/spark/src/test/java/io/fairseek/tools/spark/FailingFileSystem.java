package io.fairseek.tools.spark;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.TaskContext;

/**
 * Local files under the scheme {@code failing}. The first attempt of one task breaks off partway through its segment,
 * and cannot remove what it wrote, as if its machine had gone.
 */
public final class FailingFileSystem extends RawLocalFileSystem {
    static final String CAUSE = "the connection was lost";

    @Override
    public URI getUri() {
        return URI.create("failing:///");
    }

    @Override
    public boolean delete(Path path, boolean recursive) throws IOException {
        return !isDoomed() && super.delete(path, recursive);
    }

    @Override
    protected OutputStream createOutputStreamWithMode(Path file, boolean append, FsPermission permission)
            throws IOException {
        OutputStream whole = super.createOutputStreamWithMode(file, append, permission);
        if (!isDoomed() || !file.getName().endsWith(".segment")) {
            return whole;
        }
        return new FilterOutputStream(whole) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                out.write(bytes, from, length / 2);
                throw new IOException(CAUSE);
            }
        };
    }

    private static boolean isDoomed() {
        TaskContext task = TaskContext.get();
        return task != null && task.partitionId() == 1 && task.attemptNumber() == 0;
    }
}
