package io.fairseek.store;

/** Work stopped because it reached its limit of time or memory, or was cancelled. */
public class LimitException extends FairseekException {
    private static final long serialVersionUID = 1;

    /** Makes the error with the message that a user will see. */
    public LimitException(String message) {
        super(message, null);
    }
}
