/** Counts and aggregates keys by the values of their fields. */
@NullMarked
package io.fairseek.query.group;

import org.jspecify.annotations.NullMarked;
