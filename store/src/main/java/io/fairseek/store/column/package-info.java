/** Sorted key columns and packed arrays, as they are written and as they are searched in place. */
@NullMarked
package io.fairseek.store.column;

import org.jspecify.annotations.NullMarked;
