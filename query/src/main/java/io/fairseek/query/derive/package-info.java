/** Runs a checked program: stratum by stratum, and recursion by semi-naive rounds. */
@NullMarked
package io.fairseek.query.derive;

import org.jspecify.annotations.NullMarked;
