/** What all readers of input files share: their options, their limits and the wording of their messages. */
@NullMarked
package io.fairseek.tools.input;

import org.jspecify.annotations.NullMarked;
