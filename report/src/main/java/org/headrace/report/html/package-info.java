/** The page, {@code report.html}. Its style sheet and scripts are resources of this package. */
@NullMarked
package org.headrace.report.html;

import org.jspecify.annotations.NullMarked;
