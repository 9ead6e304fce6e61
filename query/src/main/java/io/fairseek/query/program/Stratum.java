package io.fairseek.query.program;

import java.util.List;
import java.util.Set;

/** Relations that are derived together, from each other and from those of earlier strata. */
public record Stratum(Set<Symbol> symbols, List<Fact> facts, List<Clause> clauses) {
    /** A tuple that the program states. */
    public static final class Fact {
        public final Symbol symbol;
        public final long[] keys;

        Fact(Symbol symbol, long[] keys) {
            this.symbol = symbol;
            this.keys = keys;
        }
    }

    /** Returns whether {@code clause} reads a relation of this stratum. */
    public boolean isRecursive(Clause clause) {
        return clause.uses().stream().anyMatch(use -> symbols.contains(use.symbol()));
    }

    public boolean isRecursive() {
        return clauses.stream().anyMatch(this::isRecursive);
    }
}
