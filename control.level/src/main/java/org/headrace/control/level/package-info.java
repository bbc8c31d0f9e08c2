/** Controllers that hold the levels of a navigable river. */
@NullMarked
package org.headrace.control.level;

import org.jspecify.annotations.NullMarked;
