package io.fairseek.index;

import io.fairseek.store.InvalidInputException;

/** A build under {@link WriteMode#CREATE} was given a name that the store already has. */
public final class NameExistsException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** Makes the error with the message that a user will see. */
    public NameExistsException(String message) {
        super(message);
    }
}
