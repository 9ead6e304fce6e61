/** The data source that Spark knows as {@code fairseek}. */
@NullMarked
package io.fairseek.tools.spark;

import org.jspecify.annotations.NullMarked;
