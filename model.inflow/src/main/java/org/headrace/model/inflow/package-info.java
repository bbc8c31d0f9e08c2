/** Inflow replicates for seasonal planning. */
@NullMarked
package org.headrace.model.inflow;

import org.jspecify.annotations.NullMarked;
