/** The regulate study. */
@NullMarked
package org.headrace.study.regulate;

import org.jspecify.annotations.NullMarked;
