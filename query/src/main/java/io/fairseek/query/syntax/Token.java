package io.fairseek.query.syntax;

/** One word of a query. The {@code text} of a quoted token is its content. */
public record Token(Kind kind, String text, Place place) {
    /** The sorts of token. A keyword is a {@link #WORD} that the parser recognises. */
    public enum Kind {
        WORD,
        NUMBER,
        SINGLE_QUOTED,
        DOUBLE_QUOTED,
        SYMBOL,
        END
    }

    /** Returns whether this is the given symbol, or the given keyword in any letter case. */
    public boolean is(String spelling) {
        return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(spelling);
    }

    /** Returns whether {@code next} follows with no blank between. */
    public boolean touches(Token next) {
        return place.end() == next.place.start();
    }

    /** Names the token in a message. */
    public String describe() {
        if (kind == Kind.END) {
            return "the end of the query";
        }
        return text.length() > 40 ? "'" + text.substring(0, 40) + "...'" : "'" + text + "'";
    }
}
