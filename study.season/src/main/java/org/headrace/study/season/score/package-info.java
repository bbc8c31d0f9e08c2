/** Runs the policies and measures them. */
@NullMarked
package org.headrace.study.season.score;

import org.jspecify.annotations.NullMarked;
