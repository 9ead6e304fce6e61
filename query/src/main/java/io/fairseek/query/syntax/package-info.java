/** From text to syntax trees: the tokens that both languages share, and the filter language. */
@NullMarked
package io.fairseek.query.syntax;

import org.jspecify.annotations.NullMarked;
