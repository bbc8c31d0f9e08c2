/** Results for programs: CSV, JSON and YAML files, and their names. */
@NullMarked
package org.headrace.report.files;

import org.jspecify.annotations.NullMarked;
