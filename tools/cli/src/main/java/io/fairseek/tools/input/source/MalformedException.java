package io.fairseek.tools.input.source;

import java.io.IOException;

/** A fault in the content of a file, found by code that does not know the line. {@link Source#failure} adds it. */
public final class MalformedException extends IOException {
    private static final long serialVersionUID = 1;

    public MalformedException(String message) {
        super(message);
    }
}
