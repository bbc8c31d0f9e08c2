/** The season study. */
@NullMarked
package org.headrace.study.season;

import org.jspecify.annotations.NullMarked;
