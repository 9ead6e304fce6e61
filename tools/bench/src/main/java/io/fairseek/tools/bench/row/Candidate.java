package io.fairseek.tools.bench.row;

import java.util.List;
import java.util.function.Function;

/** One way for a side to do a case's work. Only a side's fastest way counts. */
public record Candidate(String name, Work work) {
    /** Returns the way that does {@code work} for each of {@code items} in turn. */
    public static <T> Candidate inTurn(String name, List<T> items, Function<T, Work> work) {
        return new Candidate(name, Work.inTurn(items.stream().map(work).toList()));
    }
}
