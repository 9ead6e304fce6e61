package io.fairseek.query.bind;

import org.jspecify.annotations.Nullable;

/**
 * What surrounds an expression.
 *
 * @param table the table that bare names refer to, if one was chosen
 * @param within the set or table that the keys are confined to, and that TRUE and NOT then refer to
 */
public record Context(@Nullable String table, @Nullable String within) {
    public static final Context NONE = new Context(null, null);

    public Context withTable(String name) {
        return new Context(name, within);
    }

    public Context within(String name) {
        return new Context(table, name);
    }
}
