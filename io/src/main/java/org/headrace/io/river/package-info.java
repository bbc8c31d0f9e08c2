/** The river file: plants, pools, and limits that vary in time. */
@NullMarked
package org.headrace.io.river;

import org.jspecify.annotations.NullMarked;
