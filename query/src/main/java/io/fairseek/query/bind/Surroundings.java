package io.fairseek.query.bind;

import org.jspecify.annotations.Nullable;

/**
 * What surrounds an expression.
 *
 * @param table the table that bare names refer to, if one was chosen
 * @param within the set or table that the keys are confined to. TRUE and NOT refer to it if no other table applies
 */
public record Surroundings(@Nullable String table, @Nullable String within) {
    public static final Surroundings NONE = new Surroundings(null, null);

    public Surroundings withTable(String name) {
        return new Surroundings(name, within);
    }

    public Surroundings within(String name) {
        return new Surroundings(table, name);
    }
}
