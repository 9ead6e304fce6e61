package io.fairseek.query.syntax;

import io.fairseek.query.syntax.Token.Kind;
import io.fairseek.store.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parsers of both languages stand on: two tokens of look-ahead, names, literals and the limit on nesting. */
public final class Tokens {
    public static final int DEEPEST_NESTING = 1000;

    /** Bounds a number's digits and its exponent, since rounding 1e-999999999 would take minutes. */
    private static final int MOST_DIGITS = 2000;

    private final Lexer lexer;
    private final List<Literal> parameters;
    private int parametersUsed;
    private Token current;
    private Token following;
    private int depth;
    private int deepest;

    /** Reads {@code text}, in which each {@code ?} stands for the next of {@code parameters}. */
    public Tokens(String text, Language language, List<Literal> parameters) {
        this.lexer = new Lexer(text, language);
        this.parameters = parameters;
        this.current = lexer.next();
        this.following = lexer.next();
    }

    public Token peek() {
        return current;
    }

    public Token peekSecond() {
        return following;
    }

    public Token next() {
        Token token = current;
        current = following;
        following = following.kind() == Kind.END ? following : lexer.next();
        return token;
    }

    /** Takes the next token if it is the given symbol or keyword. */
    public boolean accept(String spelling) {
        boolean matches = current.is(spelling);
        if (matches) {
            next();
        }
        return matches;
    }

    public Token expect(String spelling) {
        if (!current.is(spelling)) {
            throw unexpected(Character.isLetter(spelling.charAt(0)) ? spelling : "'" + spelling + "'");
        }
        return next();
    }

    /** Checks that the text and the parameters are both used up; {@code wanted} says what else could have come. */
    public void expectEnd(String wanted) {
        if (current.kind() != Kind.END) {
            throw unexpected(wanted);
        }
        if (parametersUsed < parameters.size()) {
            throw new InvalidInputException(
                    parameters.size() + " parameters were given, but the query has " + parametersUsed + " ? marks");
        }
    }

    /** Makes the error for a next token that is not the {@code wanted} one. */
    public InvalidInputException unexpected(String wanted) {
        return current.place().error("expected " + wanted + ", but found " + current.describe());
    }

    /** Goes one level deeper, at the next token. */
    public void descend() {
        if (++depth > DEEPEST_NESTING) {
            throw tooDeep(current.place());
        }
        deepest = Math.max(deepest, depth);
    }

    public void ascend() {
        depth--;
    }

    /** Returns the most levels that have been open at once. */
    public int deepest() {
        return deepest;
    }

    public static InvalidInputException tooDeep(Place place) {
        return place.error("the query is nested deeper than the limit of 1,000 levels");
    }

    /** Reads a name: bare or double-quoted parts, joined by points with no blanks between. */
    public Name name() {
        if (current.kind() != Kind.WORD && current.kind() != Kind.DOUBLE_QUOTED) {
            throw unexpected("a name");
        }
        Token part = next();
        Place start = part.place();
        StringBuilder name = new StringBuilder(part.text());
        while (current.is(".") && part.touches(current) && current.touches(following) && continuesName(following)) {
            next();
            part = next();
            name.append('.').append(part.text());
        }
        return new Name(name.toString(), start.through(part.place()));
    }

    /** Reads a number, single-quoted text or a parameter. Returns null, having read nothing, if none is next. */
    public @Nullable Literal literal() {
        Place place = current.place();
        if (current.kind() == Kind.NUMBER) {
            return new Literal.Exact(number(next()), place);
        }
        if (current.kind() == Kind.SINGLE_QUOTED) {
            return new Literal.Text(next().text(), place);
        }
        if (!accept("?")) {
            return null;
        }
        if (parametersUsed == parameters.size()) {
            throw place.error("no parameter was given for this ?");
        }
        return parameters.get(parametersUsed++).at(place);
    }

    private static boolean continuesName(Token token) {
        return token.kind() == Kind.WORD || token.kind() == Kind.DOUBLE_QUOTED || token.kind() == Kind.NUMBER;
    }

    private static BigDecimal number(Token token) {
        try {
            if (token.text().length() <= MOST_DIGITS) {
                BigDecimal number = new BigDecimal(token.text());
                if (Math.abs((long) number.scale()) <= MOST_DIGITS) {
                    return number;
                }
            }
        } catch (NumberFormatException exponentTooLarge) {
            // Refused below, with the numbers that are too long.
        }
        throw token.place().error("this number has more than the limit of 2,000 digits");
    }
}
