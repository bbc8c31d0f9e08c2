/** Finds and reads the time series in rows of cells, whether from a text file or a workbook. */
@NullMarked
package org.headrace.io.table;

import org.jspecify.annotations.NullMarked;
