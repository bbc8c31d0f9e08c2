/** Sparse convex quadratic programs, and the solvers for them. */
@Export
@Version("1.0.0")
@NullMarked
package org.headrace.api.solver;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
