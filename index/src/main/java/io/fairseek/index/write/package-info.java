/** Writing stores: the writer and its builders. */
@NullMarked
package io.fairseek.index.write;

import org.jspecify.annotations.NullMarked;
