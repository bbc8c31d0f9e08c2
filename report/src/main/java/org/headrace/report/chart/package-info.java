/** Charts as the page's scripts receive them: coloured, thinned and packed. */
@NullMarked
package org.headrace.report.chart;

import org.jspecify.annotations.NullMarked;
