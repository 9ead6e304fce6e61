/** The inner loops, each written once plainly and once with the Vector API. */
@NullMarked
package io.fairseek.store.kernel;

import org.jspecify.annotations.NullMarked;
