package io.fairseek.query;

import io.fairseek.query.bind.Surroundings;
import java.util.function.UnaryOperator;

/** Where a query's keys come from. */
sealed interface Source permits StoredSource, CursorSource {
    /** Begins a run, which the caller must close. */
    Run start(Settings settings);

    /** Returns the same keys in changed surroundings. */
    Source with(UnaryOperator<Surroundings> change);
}
