/** Relations: a trie for each column order. */
@NullMarked
package io.fairseek.index.relation;

import org.jspecify.annotations.NullMarked;
