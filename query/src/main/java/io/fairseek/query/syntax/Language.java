package io.fairseek.query.syntax;

/** The two languages. They have the same tokens, and differ in what a stray character was probably meant to say. */
public enum Language {
    FILTER,
    RULES;

    /** Returns a sentence, without its full stop, for a character that starts no token. */
    String advice(char unexpected) {
        if ("‘’“”`".indexOf(unexpected) >= 0) {
            return "Use straight quotes: 'text' or \"name\"";
        }
        return this == FILTER ? filterAdvice(unexpected) : rulesAdvice(unexpected);
    }

    private static String filterAdvice(char unexpected) {
        return switch (unexpected) {
            case '&' -> "Write AND";
            case '|' -> "Write OR";
            case '^' -> "Write XOR";
            case '-', '\\' -> "Write EXCEPT for a difference";
            case '*' -> "Write any('prefix*') for all the sets that match a pattern";
            default -> "Put a name with unusual characters in \"double quotes\"";
        };
    }

    private static String rulesAdvice(char unexpected) {
        return switch (unexpected) {
            case '&' -> "Write ',' for and";
            case '|' -> "Write ';' for or";
            case '\\', '~' -> "Write '!' to negate an atom, and != to compare";
            case '-', ':' -> "Write head(a) :- body(a). The last rule is the result, and nothing subtracts";
            case '+', '*', '/' -> "Rules have no arithmetic but that of a semiring, and a comment starts with # or //";
            default -> "Put a name with unusual characters in \"double quotes\"";
        };
    }
}
