/** Results as HTML, CSV, JSON and terminal tables. */
@NullMarked
package org.headrace.report;

import org.jspecify.annotations.NullMarked;
