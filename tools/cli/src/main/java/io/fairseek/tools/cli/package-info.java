/** The fairseek command: one class for each subcommand, and the options that they share. */
@NullMarked
package io.fairseek.tools.cli;

import org.jspecify.annotations.NullMarked;
