/** The cursor contract, and the errors that every layer throws. */
@NullMarked
package io.fairseek.store;

import org.jspecify.annotations.NullMarked;
