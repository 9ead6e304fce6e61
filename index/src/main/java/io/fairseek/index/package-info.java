/** The terms in which a store is described and built: types of keys and fields, modes and options. */
@NullMarked
package io.fairseek.index;

import org.jspecify.annotations.NullMarked;
