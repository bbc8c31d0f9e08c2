/** The schedule: one plan for the coming hours or days, replayed on the reference river. */
@NullMarked
package org.headrace.study.operation.schedule;

import org.jspecify.annotations.NullMarked;
