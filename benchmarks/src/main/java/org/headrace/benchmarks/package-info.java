/** Measurements of speed, memory and accuracy, printed as Markdown tables. */
@NullMarked
package org.headrace.benchmarks;

import org.jspecify.annotations.NullMarked;
