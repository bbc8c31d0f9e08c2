/** Tailwater level from outflow and the pool below. */
@NullMarked
package org.headrace.model.tailrace;

import org.jspecify.annotations.NullMarked;
