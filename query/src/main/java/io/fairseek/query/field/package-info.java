/** Finds the keys whose values in a field satisfy a condition: from postings, or by a fair scan of the codes. */
@NullMarked
package io.fairseek.query.field;

import org.jspecify.annotations.NullMarked;
