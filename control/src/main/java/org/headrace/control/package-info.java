/** Controllers and objectives that dispatch a cascade. */
@NullMarked
package org.headrace.control;

import org.jspecify.annotations.NullMarked;
