/** The built-in series formats. */
@NullMarked
package org.headrace.io.format;

import org.jspecify.annotations.NullMarked;
