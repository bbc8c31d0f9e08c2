/**
 * The audit behind {@code headrace check}: what to know of the records before trusting a result.
 */
@NullMarked
package org.headrace.io.audit;

import org.jspecify.annotations.NullMarked;
