/** Results for people: units, numbers and times as they are shown, and terminal tables. */
@NullMarked
package org.headrace.report.text;

import org.jspecify.annotations.NullMarked;
