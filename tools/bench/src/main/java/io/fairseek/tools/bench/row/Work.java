package io.fairseek.tools.bench.row;

import java.util.List;

/** One operation to time. Every run starts afresh, and returns its answer as a count or a checksum. */
@FunctionalInterface
public interface Work {
    long run() throws Exception;

    /** Returns the work of doing each of {@code parts} in turn, whose answer depends on all of theirs. */
    static Work inTurn(List<Work> parts) {
        Work[] all = parts.toArray(Work[]::new);
        if (all.length == 1) {
            return all[0];
        }
        return () -> {
            long answer = 0;
            for (Work part : all) {
                answer = 31 * answer + part.run();
            }
            return answer;
        };
    }
}
