/** The standard streams: fast output, safe text, messages and progress. */
@NullMarked
package io.fairseek.tools.console;

import org.jspecify.annotations.NullMarked;
