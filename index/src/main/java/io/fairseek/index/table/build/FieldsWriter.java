package io.fairseek.index.table.build;

import io.fairseek.index.scratch.Workspace;
import io.fairseek.store.file.Sink;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a layer in turn. Given a second thread, it inverts the next field while it writes one. */
final class FieldsWriter {
    /** A field with fewer pairs than this is inverted sooner than a thread starts. */
    private static final int WORTH_A_THREAD = 1 << 14;

    private FieldsWriter() {}

    /** Returns the reference of each of the {@code count} fields that {@code sources} opens. */
    static long[] write(Sink sink, LayerKeys keys, int count, IntFunction<FieldSource> sources, Workspace workspace) {
        // Looking ahead halves the memory for sorting, which is safe only if a sort may go past it.
        boolean looksAhead = workspace.threads() > 1 && workspace.spills();
        Workspace share = workspace.share(looksAhead ? 2 : 1);
        long[] references = new long[count];
        Job next = count == 0 ? null : new Job(sources.apply(0), keys.size(), share, false);
        try {
            for (int i = 0; next != null; i++) {
                try (Job job = next) {
                    next = null;
                    Inversion inversion = job.inversion();
                    next = i + 1 < count ? new Job(sources.apply(i + 1), keys.size(), share, looksAhead) : null;
                    references[i] = FieldWriter.write(sink, keys, job.source, inversion, share.share(2));
                }
            }
        } finally {
            if (next != null) {
                next.close();
            }
        }
        return references;
    }

    /** The inversion of one field, begun at once on a thread of its own or left until it is asked for. */
    private static final class Job implements AutoCloseable {
        private final FieldSource source;
        private final long keys;
        private final Workspace workspace;
        private @Nullable CompletableFuture<Inversion> inversion;

        Job(FieldSource source, long keys, Workspace workspace, boolean inBackground) {
            this.source = source;
            this.keys = keys;
            this.workspace = workspace;
            if (inBackground && source.most() >= WORTH_A_THREAD) {
                inversion = CompletableFuture.supplyAsync(
                        () -> Inversion.of(source, keys, workspace),
                        work -> Thread.ofPlatform()
                                .name("fairseek-field")
                                .daemon()
                                .start(work));
            }
        }

        Inversion inversion() {
            if (inversion == null) {
                inversion = CompletableFuture.completedFuture(Inversion.of(source, keys, workspace));
            }
            try {
                return inversion.join();
            } catch (CompletionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }

        /** Waits for the thread, which reads the source. An inversion that failed has closed itself. */
        @Override
        public void close() {
            try (source) {
                if (inversion != null
                        && inversion.handle((_, failure) -> failure == null).join()) {
                    inversion.join().close();
                }
            }
        }
    }
}
