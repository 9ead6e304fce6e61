/** Leapfrog Triejoin over the fair cursors: choosing an order of variables, and binding them one at a time. */
@NullMarked
package io.fairseek.query.join;

import org.jspecify.annotations.NullMarked;
