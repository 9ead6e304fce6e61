package io.fairseek.query.rule;

import io.fairseek.index.RelationSchema;
import io.fairseek.query.syntax.Comparison;
import io.fairseek.query.syntax.Language;
import io.fairseek.query.syntax.Literal;
import io.fairseek.query.syntax.Name;
import io.fairseek.query.syntax.Token;
import io.fairseek.query.syntax.Token.Kind;
import io.fairseek.query.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reads a program.
 *
 * <pre>
 * program = rule { "." rule } [ "." ]
 * rule    = atom [ ":-" body ]
 * body    = goals { ";" goals }
 * goals   = goal { "," goal }
 * goal    = [ "!" ] atom | term comparison term | "(" body ")"
 * atom    = name "(" [ term { "," term } ] ")"
 * </pre>
 */
public final class RuleParser {
    private final Tokens tokens;

    private RuleParser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Reads at least one rule. Each {@code ?} stands for the next of {@code parameters}. */
    public static List<Rule> parse(String text, List<Literal> parameters) {
        return new RuleParser(new Tokens(text, Language.RULES, parameters)).program();
    }

    private List<Rule> program() {
        List<Rule> rules = new ArrayList<>();
        do {
            Goal.Atom head = atom(false);
            rules.add(new Rule(head, tokens.accept(":-") ? body() : List.of()));
        } while (tokens.accept(".") && tokens.peek().kind() != Kind.END);
        tokens.expectEnd(rules.getLast().body().isEmpty() ? "':-' or '.'" : "',' or the '.' that ends a rule");
        return rules;
    }

    private List<Goal> body() {
        List<List<Goal>> branches = new ArrayList<>();
        do {
            List<Goal> goals = new ArrayList<>();
            do {
                addGoal(goals);
            } while (tokens.accept(","));
            if (goals.size() == 1 && goals.getFirst() instanceof Goal.Either inner) {
                branches.addAll(inner.branches());
            } else {
                branches.add(goals);
            }
        } while (tokens.accept(";"));
        return branches.size() == 1 ? branches.getFirst() : List.of(new Goal.Either(branches));
    }

    private void addGoal(List<Goal> goals) {
        if (tokens.peek().is("(")) {
            tokens.descend();
            tokens.next();
            goals.addAll(body());
            tokens.expect(")");
            tokens.ascend();
        } else if (tokens.accept("!")) {
            goals.add(atom(true));
        } else if (Comparison.of(tokens.peekSecond()) != null) {
            Comparison comparison = Objects.requireNonNull(Comparison.of(tokens.peekSecond()));
            Term left = term();
            tokens.next();
            goals.add(new Goal.Compare(left, comparison, term()));
        } else if (tokens.peek().is("not") && tokens.peekSecond().kind() == Kind.WORD) {
            throw tokens.peek().place().error("a rule negates an atom with '!', as in !banned(x)");
        } else {
            goals.add(atom(false));
        }
    }

    private Goal.Atom atom(boolean negated) {
        if (tokens.peek().kind() != Kind.WORD && tokens.peek().kind() != Kind.DOUBLE_QUOTED) {
            throw tokens.unexpected("an atom such as edge(a, b)");
        }
        Name name = tokens.name();
        if (!tokens.accept("(")) {
            throw tokens.unexpected("'(' and the columns of " + name.text() + ", as in " + name.text() + "(a, b)");
        }
        List<Term> terms = new ArrayList<>();
        if (!tokens.peek().is(")")) {
            do {
                terms.add(term());
            } while (tokens.accept(","));
        }
        if (!tokens.accept(")")) {
            throw tokens.unexpected("',' or ')'");
        }
        if (terms.size() > RelationSchema.MOST_COLUMNS) {
            throw name.place()
                    .error(name.text() + " has more than the limit of " + RelationSchema.MOST_COLUMNS + " columns");
        }
        return new Goal.Atom(name, terms, negated);
    }

    private Term term() {
        Literal literal = tokens.literal();
        if (literal != null) {
            return new Term.Constant(literal);
        }
        Token token = tokens.peek();
        if (token.kind() != Kind.WORD && token.kind() != Kind.DOUBLE_QUOTED) {
            throw tokens.unexpected("a variable or a value");
        }
        tokens.next();
        if (token.kind() == Kind.DOUBLE_QUOTED) {
            return new Term.Constant(new Literal.Text(token.text(), token.place()));
        }
        if (token.is("true") || token.is("false")) {
            return new Term.Constant(new Literal.Truth(token.is("true"), token.place()));
        }
        return token.is("_") ? new Term.Wildcard(token.place()) : new Term.Variable(token.text(), token.place());
    }
}
