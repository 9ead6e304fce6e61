package io.fairseek.query.join;

import java.util.List;

/**
 * What a join did for one variable.
 *
 * @param inputs the atoms that hold it
 */
public record Effort(String variable, List<String> inputs, long seeks, long blocks) {
    /** Adds what another thread did for the same variable. */
    public Effort plus(Effort other) {
        return new Effort(variable, inputs, seeks + other.seeks, blocks + other.blocks);
    }
}
