package io.fairseek.tools.input;

import io.fairseek.store.InvalidInputException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said about how files are written. Whatever is left unset, or set to null, is detected. The setters
 * take an option's text as typed, and throw {@link InvalidInputException} if it means nothing.
 */
public final class ReadOptions {
    /** Whether the first row names the columns. */
    public enum Header {
        DETECT,
        PRESENT,
        ABSENT
    }

    private final Consumer<String> notes;
    private final Set<String> noted = new HashSet<>();
    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private @Nullable Character decimalMark;
    private @Nullable DateOrder dateOrder;
    private @Nullable Integer skipLines;
    private Header header = Header.DETECT;
    private List<String> nulls = List.of();
    private boolean quotes = true;
    private boolean trim = true;

    /** Makes options that detect everything. {@code notes} hears of each guess and oddity that a user should know. */
    public ReadOptions(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Passes on a note, unless an earlier pass over the input has made the same one. */
    public void note(String note) {
        if (noted.add(note)) {
            notes.accept(note);
        }
    }

    /** Sets {@code --encoding}. */
    public ReadOptions encoding(@Nullable String name) {
        try {
            encoding = name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InvalidInputException(
                    "--encoding " + name + " is unknown; try utf-8, utf-16le, windows-1252, gbk or shift_jis", unknown);
        }
        return this;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    /** Sets {@code --delimiter}: one character, {@code \t}, or a name such as {@code tab}. */
    public ReadOptions delimiter(@Nullable String text) {
        delimiter = text == null ? null : character("--delimiter", text);
        if (delimiter != null && "\"\r\n".indexOf(delimiter) >= 0) {
            throw new InvalidInputException("--delimiter cannot be a quote or a line end");
        }
        return this;
    }

    public @Nullable Character delimiter() {
        return delimiter;
    }

    /** Sets {@code --decimal-mark}: a point or a comma, itself or by name. */
    public ReadOptions decimalMark(@Nullable String text) {
        decimalMark = text == null ? null : character("--decimal-mark", text);
        if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw new InvalidInputException("--decimal-mark must be point or comma");
        }
        return this;
    }

    public @Nullable Character decimalMark() {
        return decimalMark;
    }

    /** Sets {@code --date-format}. */
    public ReadOptions dateFormat(@Nullable String pattern) {
        dateOrder = pattern == null ? null : DateOrder.of(pattern);
        return this;
    }

    public @Nullable DateOrder dateOrder() {
        return dateOrder;
    }

    /** Sets {@code --skip-lines}: how many lines stand above a delimited table. */
    public ReadOptions skipLines(@Nullable Integer count) {
        if (count != null && count < 0) {
            throw new InvalidInputException("--skip-lines cannot be negative");
        }
        skipLines = count;
        return this;
    }

    public @Nullable Integer skipLines() {
        return skipLines;
    }

    /** Sets {@code --header} or {@code --no-header}. */
    public ReadOptions header(Header header) {
        this.header = header;
        return this;
    }

    public Header header() {
        return header;
    }

    /** Sets every {@code --null}: the texts that are null in any column. */
    public ReadOptions nulls(List<String> nulls) {
        this.nulls = List.copyOf(nulls);
        return this;
    }

    public List<String> nulls() {
        return nulls;
    }

    /** Sets whether quotes enclose cells. {@code --no-quotes} makes them ordinary characters. */
    public ReadOptions quotes(boolean quotes) {
        this.quotes = quotes;
        return this;
    }

    public boolean quotes() {
        return quotes;
    }

    /** Sets whether blanks around unquoted text are dropped. {@code --no-trim} keeps them. */
    public ReadOptions trim(boolean trim) {
        this.trim = trim;
        return this;
    }

    public boolean trim() {
        return trim;
    }

    private static char character(String option, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "pipe" -> '|';
            case "space", "blank" -> ' ';
            case "point", "dot" -> '.';
            default -> {
                if (text.length() != 1) {
                    throw new InvalidInputException(
                            option + " takes one character or a name such as comma, not " + Wording.quote(text));
                }
                yield text.charAt(0);
            }
        };
    }
}
