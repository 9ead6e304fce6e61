/** Sorted dictionaries of text, and the ids of text keys. */
@NullMarked
package io.fairseek.index.text;

import org.jspecify.annotations.NullMarked;
