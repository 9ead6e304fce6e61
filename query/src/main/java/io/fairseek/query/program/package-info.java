/** Checks rules against a store, and turns them into strata of clauses that are safe to run. */
@NullMarked
package io.fairseek.query.program;

import org.jspecify.annotations.NullMarked;
