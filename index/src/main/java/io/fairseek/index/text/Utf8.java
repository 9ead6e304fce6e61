package io.fairseek.index.text;

import io.fairseek.store.InvalidInputException;
import java.nio.charset.StandardCharsets;

/** Text is stored as UTF-8, whose bytes sort as its code points do. */
public final class Utf8 {
    private Utf8() {}

    /** Encodes {@code text}, refusing half a surrogate pair, which the JDK would turn into a question mark. */
    public static byte[] encode(String text) {
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            if (Character.isSurrogate(unit) && !Character.isSupplementaryCodePoint(text.codePointAt(i++))) {
                throw new InvalidInputException("text holds half a surrogate pair (\\u" + Integer.toHexString(unit)
                        + " at character " + i + "), which is not valid Unicode");
            }
        }
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
