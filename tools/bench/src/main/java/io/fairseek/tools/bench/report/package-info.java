/** Keeps figures, and sets them out as tables and a chart. */
@NullMarked
package io.fairseek.tools.bench.report;

import org.jspecify.annotations.NullMarked;
