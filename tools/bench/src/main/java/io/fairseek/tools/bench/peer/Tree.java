package io.fairseek.tools.bench.peer;

import io.fairseek.query.Filter;
import java.util.ArrayList;
import java.util.List;

/** A query over named sets, in a form that every side can translate. */
public sealed interface Tree {
    /** A stored set. */
    record Leaf(String name) implements Tree {}

    /** An operator over two or more inputs; {@code EXCEPT} has exactly two. */
    record Branch(Operator operator, List<Tree> inputs) implements Tree {}

    /** How a branch combines its inputs. */
    enum Operator {
        AND,
        OR,
        EXCEPT
    }

    static Tree set(String name) {
        return new Leaf(name);
    }

    /** Returns one flat branch over the sets with {@code names}. */
    static Tree of(Operator operator, List<String> names) {
        return new Branch(operator, names.stream().map(Tree::set).toList());
    }

    default Tree and(Tree other) {
        return new Branch(Operator.AND, List.of(this, other));
    }

    default Tree or(Tree other) {
        return new Branch(Operator.OR, List.of(this, other));
    }

    default Tree except(Tree other) {
        return new Branch(Operator.EXCEPT, List.of(this, other));
    }

    /** Returns the same query with nested intersections merged, and nested unions too. */
    default Tree flattened() {
        if (!(this instanceof Branch(Operator operator, List<Tree> inputs))) {
            return this;
        }
        List<Tree> merged = new ArrayList<>();
        for (Tree input : inputs) {
            Tree flat = input.flattened();
            if (flat instanceof Branch inner && inner.operator == operator && operator != Operator.EXCEPT) {
                merged.addAll(inner.inputs);
            } else {
                merged.add(flat);
            }
        }
        return new Branch(operator, merged);
    }

    /** Returns this query for Fairseek, bracketed and ordered as it is written. */
    default Filter filter() {
        return switch (this) {
            case Leaf(String name) -> Filter.set(name);
            case Branch(Operator operator, List<Tree> inputs) -> {
                List<Filter> filters = inputs.stream().map(Tree::filter).toList();
                yield switch (operator) {
                    case AND -> Filter.all(filters);
                    case OR -> Filter.any(filters);
                    case EXCEPT -> filters.getFirst().except(filters.getLast());
                };
            }
        };
    }
}
