/** Quadratic programs as QPS files. */
@NullMarked
package org.headrace.runner.qps;

import org.jspecify.annotations.NullMarked;
