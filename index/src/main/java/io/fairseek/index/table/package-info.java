/** Tables as they are stored: layers of keys, and for each field its values, its postings and its codes. */
@NullMarked
package io.fairseek.index.table;

import org.jspecify.annotations.NullMarked;
