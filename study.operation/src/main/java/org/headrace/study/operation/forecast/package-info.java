/** Load, inflow, wind and prices: as they turn out, and as a controller foresees them. */
@NullMarked
package org.headrace.study.operation.forecast;

import org.jspecify.annotations.NullMarked;
