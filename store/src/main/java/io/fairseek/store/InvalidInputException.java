package io.fairseek.store;

/** A query, a name or data given to a build is wrong. Nothing was changed. */
public class InvalidInputException extends FairseekException {
    private static final long serialVersionUID = 1;

    /** Makes the error with the message that a user will see. */
    public InvalidInputException(String message) {
        super(message, null);
    }

    /** Makes the error from a lower-level complaint about the same input. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
