package io.fairseek.query.syntax;

import io.fairseek.query.syntax.Token.Kind;
import io.fairseek.store.InvalidInputException;
import java.util.List;

/** Cuts text into tokens, one at a time. A comment runs from {@code #}, {@code %}, {@code --} or {@code //} to the line's end. */
final class Lexer {
    private static final int MOST_CHARACTERS = 16 << 20;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final List<String> COMMENT_MARKS = List.of("#", "%", "--", "//");
    private static final List<String> SIGNED_INFINITIES = List.of("-Infinity", "+Infinity");

    /** Longer spellings come before their prefixes. */
    private static final List<String> SYMBOLS =
            List.of("(", ")", ",", "<=", ">=", "<>", "!=", "==", ":-", "<", ">", "=", "!", ".", ";", "?");

    private final String text;
    private final Language language;
    private int at;

    Lexer(String text, Language language) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InvalidInputException("the query is longer than the limit of 16 MiB. Store long lists as sets");
        }
        this.text = text;
        this.language = language;
    }

    Token next() {
        int previousEnd = at;
        skipBlanksAndComments();
        if (at == text.length()) {
            return new Token(Kind.END, "", new Place(text, previousEnd, previousEnd));
        }
        int start = at;
        char first = text.charAt(at);
        if (first == '\'' || first == '"') {
            return quoted(first);
        }
        if (skipNumber(start == previousEnd && start > 0)) {
            if (!isWordPart(at) && !isHyphenInWord(at)) {
                return token(Kind.NUMBER, start);
            }
            at = start;
        }
        for (String infinity : SIGNED_INFINITIES) {
            if (text.regionMatches(true, at, infinity, 0, infinity.length()) && !isWordPart(at + infinity.length())) {
                at += infinity.length();
                return token(Kind.WORD, start);
            }
        }
        if (isWordPart(at)) {
            while (isWordPart(at) || isHyphenInWord(at)) {
                at += Character.charCount(text.codePointAt(at));
            }
            return token(Kind.WORD, start);
        }
        return symbol();
    }

    private void skipBlanksAndComments() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK) {
                at++;
            } else if (startsComment()) {
                while (at < text.length() && charAt(at) != '\n' && charAt(at) != '\r') {
                    at++;
                }
            } else {
                return;
            }
        }
    }

    private boolean startsComment() {
        for (String mark : COMMENT_MARKS) {
            if (text.startsWith(mark, at)) {
                return true;
            }
        }
        return false;
    }

    /** Reads up to the closing quote. A doubled quote stands for itself. */
    private Token quoted(char quote) {
        int start = at;
        StringBuilder content = new StringBuilder();
        do {
            int close = text.indexOf(quote, at + 1);
            if (close < 0) {
                throw new Place(text, start, start + 1).error("this quote is never closed");
            }
            content.append(text, at == start ? at + 1 : at, close);
            at = close + 1;
        } while (charAt(at) == quote);
        Kind kind = quote == '"' ? Kind.DOUBLE_QUOTED : Kind.SINGLE_QUOTED;
        return new Token(kind, content.toString(), new Place(text, start, at));
    }

    /** Moves over a number if one starts here. A point that touches a name before it belongs to the name. */
    private boolean skipNumber(boolean touchesPrevious) {
        int end = charAt(at) == '-' || charAt(at) == '+' ? at + 1 : at;
        boolean afterName = touchesPrevious && (isWordPart(at - 1) || charAt(at - 1) == '"');
        if (!isDigit(end) && !(charAt(end) == '.' && isDigit(end + 1) && !afterName)) {
            return false;
        }
        end = afterDigits(end);
        if (charAt(end) == '.' && isDigit(end + 1)) {
            end = afterDigits(end + 1);
        }
        if (charAt(end) == 'e' || charAt(end) == 'E') {
            int exponent = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
            end = isDigit(exponent) ? afterDigits(exponent) : end;
        }
        at = end;
        return true;
    }

    private Token symbol() {
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return new Token(Kind.SYMBOL, symbol, new Place(text, at - symbol.length(), at));
            }
        }
        throw new Place(text, at, at + 1).error("unexpected character. " + language.advice(text.charAt(at)));
    }

    private Token token(Kind kind, int start) {
        return new Token(kind, text.substring(start, at), new Place(text, start, at));
    }

    private int afterDigits(int index) {
        int end = index;
        while (isDigit(end)) {
            end++;
        }
        return end;
    }

    private boolean isDigit(int index) {
        return charAt(index) >= '0' && charAt(index) <= '9';
    }

    private boolean isWordPart(int index) {
        if (index >= text.length()) {
            return false;
        }
        int c = text.codePointAt(index);
        return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
    }

    /** Neither language subtracts, so a name taken from a file such as high-value.txt needs no quotes. */
    private boolean isHyphenInWord(int index) {
        return charAt(index) == '-' && isWordPart(index + 1);
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }
}
