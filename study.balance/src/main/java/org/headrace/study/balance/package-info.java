/** The simulate and estimate studies. */
@NullMarked
package org.headrace.study.balance;

import org.jspecify.annotations.NullMarked;
