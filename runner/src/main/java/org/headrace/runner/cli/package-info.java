/** The commands. */
@NullMarked
package org.headrace.runner.cli;

import org.jspecify.annotations.NullMarked;
