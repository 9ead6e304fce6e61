package io.fairseek.query.rule;

import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.syntax.Name;
import java.util.List;

/** One of the things that a rule's body asks for. */
public sealed interface Goal {
    /** That a relation has a tuple, or if {@code negated}, that it has none such. */
    record Atom(Name name, List<Term> terms, boolean negated) implements Goal {}

    /** That two values compare so. */
    record Compare(Term left, Comparison comparison, Term right) implements Goal {}

    /** That all the goals of one of the {@code branches} hold. There are at least two. */
    record Either(List<List<Goal>> branches) implements Goal {}
}
