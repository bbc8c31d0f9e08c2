/** The two-step wicket-gate model of a generating unit. */
@NullMarked
package org.headrace.study.calibration.unit;

import org.jspecify.annotations.NullMarked;
