package io.fairseek.index;

/** What a build does when its name exists. Every mode creates a name that does not. */
public enum WriteMode {
    /** Refuses, with a {@link NameExistsException}. */
    CREATE,
    /** Takes the place of whatever has the name. */
    REPLACE,
    /** Adds keys, values or tuples. */
    APPEND,
    /** First removes what the given keys had. For a set that is the same as appending; a relation refuses it. */
    UPSERT
}
