/** The names in each segment, and the layers that a name is made of. */
@NullMarked
package io.fairseek.index.catalog;

import org.jspecify.annotations.NullMarked;
