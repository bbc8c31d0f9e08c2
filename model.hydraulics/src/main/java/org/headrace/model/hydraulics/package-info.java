/** Routing of water between pools. */
@NullMarked
package org.headrace.model.hydraulics;

import org.jspecify.annotations.NullMarked;
