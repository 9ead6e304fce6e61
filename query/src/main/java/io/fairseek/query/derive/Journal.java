package io.fairseek.query.derive;

import io.fairseek.query.join.Effort;
import io.fairseek.query.join.Join;
import io.fairseek.query.join.JoinPlan;
import io.fairseek.query.program.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Keeps account of what a run did, if anyone wants to know. */
public final class Journal {
    /** What one join did for each of its variables, in the order that it bound them. */
    public record Entry(String head, List<Effort> efforts) {}

    private final boolean kept;
    private final Map<JoinPlan, Entry> joins = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    public Journal(boolean kept) {
        this.kept = kept;
    }

    public List<Entry> joins() {
        return List.copyOf(joins.values());
    }

    /** Returns sentences on temporary structures and on rounds. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    void note(String note) {
        notes.add(note);
    }

    /** Adds the work of {@code join}, which is one of those that ran {@code plan}. */
    void add(Symbol head, JoinPlan plan, Join join) {
        if (kept) {
            joins.merge(plan, new Entry(head.name(), join.efforts()), Journal::sum);
        }
    }

    private static Entry sum(Entry first, Entry second) {
        return new Entry(
                first.head,
                IntStream.range(0, first.efforts.size())
                        .mapToObj(i -> first.efforts.get(i).plus(second.efforts.get(i)))
                        .toList());
    }
}
