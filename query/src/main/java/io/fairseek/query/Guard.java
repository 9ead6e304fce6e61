package io.fairseek.query;

import io.fairseek.index.commit.Snapshot;
import java.util.function.Function;

/**
 * Stands between mapped files and the caller, for files that are cut short or unmapped while they are being read.
 *
 * <p>A cut shows as an error from the JVM, or as zeros that lead to any exception or to a wrong result. So nothing that
 * was read may reach the caller except through here.
 */
final class Guard {
    private Guard() {}

    /** Applies {@code work}, which reads {@code snapshot}, and makes sure that the files were whole throughout. */
    static <A, T> T read(Snapshot snapshot, A argument, Function<A, T> work) {
        try {
            return confirmed(snapshot, argument, work);
        } catch (InternalError fault) {
            throw snapshot.damaged(fault);
        }
    }

    private static <A, T> T confirmed(Snapshot snapshot, A argument, Function<A, T> work) {
        T result;
        try {
            result = work.apply(argument);
        } catch (RuntimeException perhapsMisled) {
            snapshot.confirmIntact();
            throw perhapsMisled;
        }
        snapshot.confirmIntact();
        return result;
    }
}
