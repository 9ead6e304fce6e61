/** Carries what the readers find in files into the builders of a store. */
@NullMarked
package io.fairseek.tools.load;

import org.jspecify.annotations.NullMarked;
