package io.fairseek.query;

import io.fairseek.query.derive.Journal;
import io.fairseek.query.join.Effort;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The work that one run of some {@link Rules} did. {@link #toString()} draws each join. Immutable. */
public final class RulesExplanation {
    private final List<Journal.Entry> joins;
    private final List<String> notes;

    RulesExplanation(Journal journal) {
        this.joins = journal.joins();
        this.notes = journal.notes();
    }

    /** Returns how many seeks the cursors over relations made. */
    public long leafSeeks() {
        return efforts().mapToLong(Effort::seeks).sum();
    }

    /** Returns how many blocks of candidates were evaluated. */
    public long blocks() {
        return efforts().mapToLong(Effort::blocks).sum();
    }

    /** Returns, for each join that ran, its variables and constants in the order that it bound them. */
    public List<List<String>> variableOrders() {
        return joins.stream()
                .map(join -> named(join).stream().map(Effort::variable).toList())
                .toList();
    }

    /**
     * Draws each join with the atoms, the seeks and the blocks of each variable, and then names the temporary orders
     * that were built and the rounds that recursion took. The layout is for people, and may change.
     */
    @Override
    public String toString() {
        int width = efforts().mapToInt(effort -> label(effort).length()).max().orElse(0) + 3;
        StringBuilder drawing = new StringBuilder();
        for (Journal.Entry join : joins) {
            List<Effort> efforts = named(join);
            drawing.append(printable(join.head() + ", in the variable order "
                    + efforts.stream().map(Effort::variable).collect(Collectors.joining(","))));
            drawing.append(String.format(Locale.ROOT, "\n%" + width + "s %15s %12s\n", "", "seeks", "blocks"));
            for (int i = 0; i < efforts.size(); i++) {
                Effort effort = efforts.get(i);
                String branch = (i == efforts.size() - 1 ? "└─ " : "├─ ") + label(effort);
                drawing.append(String.format(
                        Locale.ROOT, "%-" + width + "s %,15d %,12d\n", branch, effort.seeks(), effort.blocks()));
            }
        }
        notes.forEach(note -> drawing.append(printable(note)).append('\n'));
        return drawing.toString();
    }

    private Stream<Effort> efforts() {
        return joins.stream().flatMap(join -> join.efforts().stream());
    }

    /** Leaves out the nameless key that a relation without columns holds. */
    private static List<Effort> named(Journal.Entry join) {
        return join.efforts().stream()
                .filter(effort -> !effort.variable().isEmpty())
                .toList();
    }

    private static String label(Effort effort) {
        return printable(
                effort.variable() + (effort.inputs().isEmpty() ? "" : " in " + String.join(" AND ", effort.inputs())));
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
