/** From syntax trees to plans: names are looked up, types checked and negations pushed down. */
@NullMarked
package io.fairseek.query.bind;

import org.jspecify.annotations.NullMarked;
