/** The syntax of rules, and its parser. */
@NullMarked
package io.fairseek.query.rule;

import org.jspecify.annotations.NullMarked;
