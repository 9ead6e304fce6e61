/** The prompt, which turns each entry into a command line. */
@NullMarked
package io.fairseek.tools.shell;

import org.jspecify.annotations.NullMarked;
