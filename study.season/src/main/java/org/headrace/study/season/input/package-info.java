/** Reads and checks the keys of a season study. */
@NullMarked
package org.headrace.study.season.input;

import org.jspecify.annotations.NullMarked;
