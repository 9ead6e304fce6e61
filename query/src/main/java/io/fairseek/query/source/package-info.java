/** Leaf cursors over keys that are not in a store: ranges, generators, arrays, buffers and bitmaps. */
@NullMarked
package io.fairseek.query.source;

import org.jspecify.annotations.NullMarked;
