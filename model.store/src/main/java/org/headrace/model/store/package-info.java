/** Fits plant models once each, and loads saved ones. */
@NullMarked
package org.headrace.model.store;

import org.jspecify.annotations.NullMarked;
