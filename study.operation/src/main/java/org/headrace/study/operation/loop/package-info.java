/** Runs a controller on the reference river. */
@NullMarked
package org.headrace.study.operation.loop;

import org.jspecify.annotations.NullMarked;
