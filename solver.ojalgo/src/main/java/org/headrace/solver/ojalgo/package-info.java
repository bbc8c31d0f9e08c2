/** ojAlgo as a QP solver. */
@NullMarked
package org.headrace.solver.ojalgo;

import org.jspecify.annotations.NullMarked;
