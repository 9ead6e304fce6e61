/** The cursor algebra: fair combinators, each with its key-at-a-time seek and its block operations. */
@NullMarked
package io.fairseek.query.cursor;

import org.jspecify.annotations.NullMarked;
