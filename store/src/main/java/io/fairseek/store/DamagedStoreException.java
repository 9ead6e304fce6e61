package io.fairseek.store;

import java.nio.file.Path;

/** A file of the store is missing, cut short or does not match its checksums. */
public final class DamagedStoreException extends FairseekException {
    private static final long serialVersionUID = 1;

    /** Makes the error for {@code file}, where {@code problem} says what is wrong with it. */
    public DamagedStoreException(Path file, String problem) {
        super(
                file + " is damaged: " + problem
                        + ". Restore the store from a copy, or remove its folder and build it again",
                null);
    }
}
