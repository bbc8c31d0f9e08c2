/** Time-series formats, and the records of a study. */
@NullMarked
package org.headrace.io;

import org.jspecify.annotations.NullMarked;
