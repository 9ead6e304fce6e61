package io.fairseek.query.program;

import io.fairseek.query.rule.Term;
import io.fairseek.query.syntax.Literal;
import org.jspecify.annotations.Nullable;

/** A column or a variable during type inference. Slots that must have one type are merged, as in union-find. */
final class TypeSlot {
    private TypeSlot parent = this;
    private @Nullable ValueType type;
    private String origin = "this value";

    /** The type that values suggest, for a slot that no stored column reaches. */
    private @Nullable ValueType guess;

    TypeSlot() {}

    /** Makes the slot of a stored column, which {@code origin} names. */
    TypeSlot(ValueType type, String origin) {
        this.type = type;
        this.origin = origin;
    }

    /** Gives both slots one type, because of {@code term}. */
    void merge(TypeSlot other, Term term) {
        TypeSlot mine = root();
        TypeSlot theirs = other.root();
        if (mine.type == null) {
            mine.parent = theirs;
        } else if (theirs.type == null) {
            theirs.parent = mine;
        } else if (!mine.type.equals(theirs.type)) {
            throw term.place()
                    .error("the types do not match at " + term.spelling() + ": " + mine.origin + " is " + mine.type
                            + ", but " + theirs.origin + " is " + theirs.type);
        }
    }

    /** Notes that {@code literal} is one of the values, after all merging is done. */
    void suggest(Literal literal) {
        TypeSlot root = root();
        ValueType suggested = ValueType.of(literal);
        boolean widens = ValueType.INT.equals(root.guess)
                && (suggested.equals(ValueType.UINT) || suggested.equals(ValueType.FLOAT));
        if (root.type == null && (root.guess == null || widens)) {
            root.guess = suggested;
            root.origin = "the column with the value " + literal.spelling();
        }
    }

    ValueType type() {
        TypeSlot root = root();
        return root.type != null ? root.type : root.guess != null ? root.guess : ValueType.INT;
    }

    /** Names what the type came from. */
    String origin() {
        return root().origin;
    }

    @SuppressWarnings("ReferenceEquality") // A root is its own parent.
    private TypeSlot root() {
        TypeSlot slot = this;
        while (slot.parent != slot) {
            slot.parent = slot.parent.parent;
            slot = slot.parent;
        }
        return slot;
    }
}
