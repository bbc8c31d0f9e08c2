/** The calibrate and unit studies. */
@NullMarked
package org.headrace.study.calibration;

import org.jspecify.annotations.NullMarked;
