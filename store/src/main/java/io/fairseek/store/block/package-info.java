/** The block gear: what a cursor does to a whole window or batch of keys at once. */
@NullMarked
package io.fairseek.store.block;

import org.jspecify.annotations.NullMarked;
