/** Sets: the keys that each layer adds and deletes. */
@NullMarked
package io.fairseek.index.set;

import org.jspecify.annotations.NullMarked;
