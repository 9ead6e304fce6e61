package io.fairseek.query.program;

import io.fairseek.query.join.Arithmetic;
import io.fairseek.query.join.Pattern;
import io.fairseek.query.join.Pattern.Constraint;
import io.fairseek.query.join.Pattern.Variable;
import io.fairseek.query.join.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One way to derive tuples of {@code head}: a {@link Pattern} whose relations are still only names. */
public record Clause(
        Symbol head, List<Variable> variables, List<Integer> output, List<Use> uses, List<Constraint> constraints) {
    /** An atom. */
    public record Mention(Symbol symbol, List<Integer> variables) {}

    /** An atom, or the union of several that are not recursive. */
    public record Use(List<Mention> mentions, boolean negated) {
        /** Returns the relation of the first atom. */
        public Symbol symbol() {
            return mentions.getFirst().symbol();
        }
    }

    /** Returns the pattern in which each atom reads what {@code relations} gives for its position and its name. */
    public Pattern pattern(BiFunction<Integer, Symbol, Relation> relations, Arithmetic arithmetic) {
        List<Pattern.Factor> factors = new ArrayList<>();
        for (Use use : uses) {
            List<Pattern.Input> inputs = use.mentions.stream()
                    .map(mention ->
                            new Pattern.Input(relations.apply(factors.size(), mention.symbol), mention.variables))
                    .toList();
            boolean isWeighted = arithmetic.weighs()
                    && !use.negated
                    && inputs.getFirst().relation().isWeighted();
            factors.add(new Pattern.Factor(inputs, use.negated, isWeighted));
        }
        return new Pattern(variables, output, factors, constraints);
    }
}
