/** Conditions on values, turned into ranges of the numbers that stand for those values in a store. */
@NullMarked
package io.fairseek.query.value;

import org.jspecify.annotations.NullMarked;
