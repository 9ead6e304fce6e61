package io.fairseek.query.program;

import io.fairseek.query.rule.Goal;
import io.fairseek.query.rule.Rule;
import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.syntax.Condition;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.value.Codes;
import io.fairseek.query.value.Ordering;
import io.fairseek.query.value.Ranges;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** Infers the type of every term of a program, and turns its constants into keys. */
final class Types {
    private final Symbols symbols;
    private final TextIds texts;
    private final IdentityHashMap<Term, TypeSlot> slots = new IdentityHashMap<>();
    private final List<Term.Constant> constants = new ArrayList<>();

    /** Constants that a variable may be bound to, as opposed to those that only limit its range. */
    private final List<Term.Constant> values = new ArrayList<>();

    Types(List<Rule> rules, Symbols symbols, TextIds texts) {
        this.symbols = symbols;
        this.texts = texts;
        rules.forEach(this::infer);
        constants.forEach(constant -> slot(constant).suggest(constant.literal()));
        // Every text must have its id before it can be told whether ids ascend as the texts do.
        values.stream().filter(constant -> slot(constant).type().isText()).forEach(this::keys);
    }

    /** Returns how to compare the keys of {@code term}, if not as numbers. */
    @Nullable
    LongBinaryOperator order(Term term) {
        return slot(term).type().isText() && !texts.isInOrder() ? texts::compare : null;
    }

    /** Returns the key of {@code constant}, or nothing if its type has no such value. */
    Ranges keys(Term.Constant constant) {
        TypeSlot slot = slot(constant);
        if (!slot.type().isText()) {
            return keys(Comparison.EQUAL, constant);
        }
        if (!(constant.literal() instanceof Literal.Text text)) {
            throw constant.place()
                    .error(slot.origin() + " holds text, so the value goes in quotes: '" + constant.spelling() + "'");
        }
        long id = texts.intern(text.value());
        return Ranges.of(id, id);
    }

    /** Returns the keys that compare so with {@code constant}. They must ascend as their values do. */
    Ranges keys(Comparison comparison, Term.Constant constant) {
        TypeSlot slot = slot(constant);
        Ordering numbers = Codes.ordering(slot.type().named(slot.origin()));
        Ordering ordering = numbers == null ? texts.ordering(slot.origin()) : numbers;
        return Ranges.of(new Condition.Compare(comparison, constant.literal()), ordering);
    }

    /** Returns the key of a constant in a head. */
    long key(Term.Constant constant) {
        Ranges keys = keys(constant);
        if (keys.size() == 0) {
            TypeSlot slot = slot(constant);
            throw constant.place().error(constant.spelling() + " is not a value of the type " + slot.type());
        }
        return keys.low(0);
    }

    private TypeSlot slot(Term term) {
        return Objects.requireNonNull(slots.get(term));
    }

    private void infer(Rule rule) {
        Map<String, TypeSlot> variables = new HashMap<>();
        for (Goal goal : rule.leaves()) {
            if (goal instanceof Goal.Atom atom) {
                infer(atom, variables);
            } else if (goal instanceof Goal.Compare(Term left, Comparison comparison, Term right)) {
                boolean isValue = comparison == Comparison.EQUAL
                        || comparison == Comparison.UNEQUAL
                        || (left instanceof Term.Constant && right instanceof Term.Constant);
                admit(left, variables, isValue).merge(admit(right, variables, isValue), right);
            }
        }
        infer(rule.head(), variables);
    }

    private void infer(Goal.Atom atom, Map<String, TypeSlot> variables) {
        Symbol symbol = symbols.of(atom);
        for (int i = 0; i < atom.terms().size(); i++) {
            Term term = atom.terms().get(i);
            admit(term, variables, true).merge(symbol.columns.get(i), term);
        }
    }

    private TypeSlot admit(Term term, Map<String, TypeSlot> variables, boolean isValue) {
        TypeSlot slot = term instanceof Term.Variable
                ? variables.computeIfAbsent(term.spelling(), _ -> new TypeSlot())
                : new TypeSlot();
        if (term instanceof Term.Constant constant) {
            constants.add(constant);
            if (isValue) {
                values.add(constant);
            }
        }
        slots.put(term, slot);
        return slot;
    }
}
