/** Finds the installed services, and says why a bundle offers none. */
@NullMarked
package org.headrace.runner.registry;

import org.jspecify.annotations.NullMarked;
