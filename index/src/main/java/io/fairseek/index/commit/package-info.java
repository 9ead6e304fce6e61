/** Reading one commit of a store, and making the next. */
@NullMarked
package io.fairseek.index.commit;

import org.jspecify.annotations.NullMarked;
