/** What a plan minimises. */
@NullMarked
package org.headrace.control.objective;

import org.jspecify.annotations.NullMarked;
