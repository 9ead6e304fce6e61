/** Finds the files behind the arguments of a build, and turns them into bytes and text. */
@NullMarked
package io.fairseek.tools.input.source;

import org.jspecify.annotations.NullMarked;
