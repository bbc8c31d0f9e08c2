/** A study's records: found, screened, bridged and resampled. */
@NullMarked
package org.headrace.io.records;

import org.jspecify.annotations.NullMarked;
