/** A generated sample, and a short story of real commands on it. */
@NullMarked
package io.fairseek.tools.demo;

import org.jspecify.annotations.NullMarked;
