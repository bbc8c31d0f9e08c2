/** Contract suites and fixtures for each extension point. */
@NullMarked
package org.headrace.testkit;

import org.jspecify.annotations.NullMarked;
