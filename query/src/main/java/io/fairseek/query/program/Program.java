package io.fairseek.query.program;

import io.fairseek.index.Field;
import java.util.List;

/**
 * Rules that have passed every check against one commit.
 *
 * @param strata those that the result needs, each after those that it reads; the last holds the result
 * @param inputs what the rules read from the store
 * @param columns of the result
 */
public record Program(List<Stratum> strata, Symbol result, List<Symbol> inputs, List<Field> columns, TextIds texts) {}
