package io.fairseek.query.syntax;

import org.jspecify.annotations.Nullable;

/** The six ways to compare two values. */
public enum Comparison {
    EQUAL("="),
    UNEQUAL("<>"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    /** Returns the comparison that {@code token} spells, if any. */
    public static @Nullable Comparison of(Token token) {
        for (Comparison comparison : values()) {
            if (token.is(comparison.symbol)) {
                return comparison;
            }
        }
        return token.is("!=") ? UNEQUAL : token.is("==") ? EQUAL : null;
    }

    /** Returns the comparison that says the same with its sides exchanged. */
    public Comparison mirrored() {
        return switch (this) {
            case EQUAL, UNEQUAL -> this;
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
        };
    }

    @Override
    public String toString() {
        return symbol;
    }
}
