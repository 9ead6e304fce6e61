/** Writing stores: the writer, its builders, and the types of keys and fields. */
@NullMarked
package io.fairseek.index;

import org.jspecify.annotations.NullMarked;
