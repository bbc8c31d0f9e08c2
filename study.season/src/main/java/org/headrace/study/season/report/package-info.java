/** The tables, charts, series and figures of a season study. */
@NullMarked
package org.headrace.study.season.report;

import org.jspecify.annotations.NullMarked;
