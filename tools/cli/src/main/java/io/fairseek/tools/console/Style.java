package io.fairseek.tools.console;

/** The few ways in which text stands out on a terminal. */
public enum Style {
    STRONG("1"),
    FAINT("2"),
    ACCENT("36"),
    CAUTION("33"),
    ALARM("1;31");

    private final String code;

    Style(String code) {
        this.code = code;
    }

    /** Returns {@code text} in this style, or as it is where there is no {@code colour}. */
    public String paint(String text, boolean colour) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
