package io.fairseek.query;

import io.fairseek.query.bind.Context;
import java.util.function.UnaryOperator;

/** Where a query's keys come from. */
sealed interface Source permits StoredSource, CursorSource {
    /** Begins a run, which the caller must close. */
    Run start(Settings settings);

    /** Returns the same keys in a changed context. */
    Source with(UnaryOperator<Context> change);
}
