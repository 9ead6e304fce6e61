package io.fairseek.query;

/** Where a query's keys come from. */
sealed interface Source permits StoredSource, CursorSource {
    /** Begins a run, which the caller must close. */
    Run start(Settings settings);

    Source withTable(String name);
}
