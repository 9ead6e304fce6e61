package io.fairseek.query;

import io.fairseek.store.LimitException;

/**
 * A query reached its deadline, or was cancelled or interrupted. Everything below {@link #resumeKey()} was handed out
 * or counted and nothing from there on, so the same query {@linkplain Query#from(long) from} that key goes on with
 * nothing missed or repeated, also in another process.
 */
public final class StoppedException extends LimitException {
    private static final long serialVersionUID = 1;

    private final long resumeKey;
    private final String resumeText;
    private final long keysBefore;

    StoppedException(String reason, long resumeKey, String resumeText, long keysBefore) {
        super(reason + " at key " + resumeText);
        this.resumeKey = resumeKey;
        this.resumeText = resumeText;
        this.keysBefore = keysBefore;
    }

    /** Returns the key to go on from. It need not be a member. */
    public long resumeKey() {
        return resumeKey;
    }

    /** Returns the key to go on from, as {@link Query#from(String)} takes it. */
    public String resumeText() {
        return resumeText;
    }

    /** Returns how many keys the query found before it stopped. */
    public long keysBefore() {
        return keysBefore;
    }
}
