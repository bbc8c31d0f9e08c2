/** The backcast and schedule studies. */
@NullMarked
package org.headrace.study.operation;

import org.jspecify.annotations.NullMarked;
