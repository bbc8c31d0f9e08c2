/** Reconciles recorded flows with recorded levels. */
@NullMarked
package org.headrace.estimator.spline;

import org.jspecify.annotations.NullMarked;
