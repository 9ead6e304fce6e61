/** Plans: immutable recipes for cursor trees, which can be opened any number of times. */
@NullMarked
package io.fairseek.query.plan;

import org.jspecify.annotations.NullMarked;
