/** Fits each pool's effective area, and the routing of the reaches into it, to the records. */
@NullMarked
package org.headrace.study.calibration.routing;

import org.jspecify.annotations.NullMarked;
