/** The one sorter and the one merge, in bounded memory. */
@NullMarked
package io.fairseek.index.sort;

import org.jspecify.annotations.NullMarked;
