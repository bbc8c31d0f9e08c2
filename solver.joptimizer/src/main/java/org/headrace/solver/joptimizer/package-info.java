/** JOptimizer as a QP solver. */
@NullMarked
package org.headrace.solver.joptimizer;

import org.jspecify.annotations.NullMarked;
