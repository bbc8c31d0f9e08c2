/** Command line, study-file reader and service look-up. */
@NullMarked
package org.headrace.runner;

import org.jspecify.annotations.NullMarked;
