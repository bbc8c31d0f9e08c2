/** Sparse interior-point QP solver. */
@NullMarked
package org.headrace.solver.sparse;

import org.jspecify.annotations.NullMarked;
