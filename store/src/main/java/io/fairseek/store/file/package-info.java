/** Mapped, checksummed segment files, and the commits that name them. */
@NullMarked
package io.fairseek.store.file;

import org.jspecify.annotations.NullMarked;
