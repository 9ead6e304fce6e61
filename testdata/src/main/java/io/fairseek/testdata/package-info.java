/** What tests and benchmarks share: seeded keys, a naive model of set queries, and the law checker. */
@NullMarked
package io.fairseek.testdata;

import org.jspecify.annotations.NullMarked;
