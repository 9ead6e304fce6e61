package io.fairseek.index.text;

import java.util.Arrays;

/** A copy of the text that a cursor stood at before it moved on. */
final class LastText {
    private byte[] bytes = new byte[32];
    private int length = -1;

    /** Copies the current text of {@code texts}, and returns whether it differs from the last. */
    boolean moveTo(Texts texts) {
        if (length == texts.length() && sharedWith(texts) == length) {
            return false;
        }
        length = texts.length();
        if (length > bytes.length) {
            bytes = new byte[texts.bytes().length];
        }
        System.arraycopy(texts.bytes(), 0, bytes, 0, length);
        return true;
    }

    /** Returns the length of the prefix that it shares with the current text of {@code texts}. */
    int sharedWith(Texts texts) {
        int mismatch = Arrays.mismatch(bytes, 0, Math.max(length, 0), texts.bytes(), 0, texts.length());
        return mismatch < 0 ? texts.length() : mismatch;
    }
}
