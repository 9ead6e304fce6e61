package io.fairseek.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The system refused: a full disk, no permission, or a store that another writer holds. */
public final class StorageException extends FairseekException {
    private static final long serialVersionUID = 1;

    /** Makes the error with the message that a user will see. */
    public StorageException(String message) {
        super(message, null);
    }

    /** Makes the error for an {@code action}, such as "write s/manifest", that failed with {@code cause}. */
    public StorageException(String action, IOException cause) {
        super("cannot " + action + ": " + reason(cause), cause);
    }

    private static String reason(IOException cause) {
        return switch (cause) {
            case AccessDeniedException _ -> "permission denied";
            case NoSuchFileException _ -> "no such file or folder";
            case FileSystemException refusal when refusal.getReason() != null -> refusal.getReason();
            default -> cause.getMessage() == null ? cause.toString() : cause.getMessage();
        };
    }
}
