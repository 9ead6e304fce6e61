package io.fairseek.tools.cli;

import io.fairseek.store.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/** The options that a user gave, for checking that they fit together. One that would be ignored is an error. */
final class Usage {
    private final List<String> given = new ArrayList<>();

    Usage with(String option, boolean isGiven) {
        if (isGiven) {
            given.add(option);
        }
        return this;
    }

    void atMostOne() {
        if (given.size() > 1) {
            throw new InvalidInputException(given.get(0) + " and " + given.get(1) + " cannot be used together");
        }
    }

    /** Refuses any of the options. {@code reason} follows its name. */
    void none(String reason) {
        if (!given.isEmpty()) {
            throw new InvalidInputException(given.getFirst() + " " + reason);
        }
    }
}
