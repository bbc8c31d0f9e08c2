/** Loads a study, gives it what it needs to run, and records where its result came from. */
@NullMarked
package org.headrace.runner.study;

import org.jspecify.annotations.NullMarked;
