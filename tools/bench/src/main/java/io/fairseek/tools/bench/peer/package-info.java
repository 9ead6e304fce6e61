/** RoaringBitmap, Lucene and an unfair leapfrog, each with all its ways to answer a query over sets. */
@NullMarked
package io.fairseek.tools.bench.peer;

import org.jspecify.annotations.NullMarked;
