package io.fairseek.store;

import org.jspecify.annotations.Nullable;

/** A failure whose message names the cause and the place, in words fit to show a user. */
public abstract class FairseekException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FairseekException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
