/** The optimisers that choose releases. */
@NullMarked
package org.headrace.study.season.plan;

import org.jspecify.annotations.NullMarked;
