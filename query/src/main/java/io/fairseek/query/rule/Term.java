package io.fairseek.query.rule;

import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Place;

/** What stands in one column of an atom, or on one side of a comparison. */
public sealed interface Term {
    Place place();

    /** Writes the term as a rule would. */
    String spelling();

    /** A named variable. */
    record Variable(String spelling, Place place) implements Term {}

    /** An underscore: a variable that differs from every other. */
    record Wildcard(Place place) implements Term {
        @Override
        public String spelling() {
            return "_";
        }
    }

    /** A value. */
    record Constant(Literal literal) implements Term {
        @Override
        public Place place() {
            return literal.place();
        }

        @Override
        public String spelling() {
            return literal.spelling();
        }
    }
}
