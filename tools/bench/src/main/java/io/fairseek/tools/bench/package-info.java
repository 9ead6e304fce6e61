/** The benchmark command, and the list of its rows. */
@NullMarked
package io.fairseek.tools.bench;

import org.jspecify.annotations.NullMarked;
