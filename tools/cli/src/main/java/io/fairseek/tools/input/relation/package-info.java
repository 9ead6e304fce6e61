/** Reads files as the tuples of a relation. */
@NullMarked
package io.fairseek.tools.input.relation;

import org.jspecify.annotations.NullMarked;
