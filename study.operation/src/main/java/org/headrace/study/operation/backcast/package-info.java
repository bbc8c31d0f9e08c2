/** The backcast: formulations run in closed loop against history, on one reference river. */
@NullMarked
package org.headrace.study.operation.backcast;

import org.jspecify.annotations.NullMarked;
