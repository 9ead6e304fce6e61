package io.fairseek.store;

/** The store is sound, but a later release of Fairseek wrote it in a format that this one cannot read. */
public class NewerFormatException extends FairseekException {
    private static final long serialVersionUID = 1;

    /** Makes the error with the message that a user will see. */
    public NewerFormatException(String message) {
        super(message, null);
    }
}
