/** The front door: open a store, ask it a question, consume the answer. */
@NullMarked
package io.fairseek.query;

import org.jspecify.annotations.NullMarked;
