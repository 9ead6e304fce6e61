/** The only loops that run a cursor to its end: one block at a time, within a budget, on one thread or several. */
@NullMarked
package io.fairseek.query.drive;

import org.jspecify.annotations.NullMarked;
