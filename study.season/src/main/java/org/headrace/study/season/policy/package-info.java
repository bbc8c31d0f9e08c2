/** The ways of deciding each month's releases. */
@NullMarked
package org.headrace.study.season.policy;

import org.jspecify.annotations.NullMarked;
