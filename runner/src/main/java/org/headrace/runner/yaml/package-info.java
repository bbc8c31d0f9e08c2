/** Reads YAML into trees that know their lines. */
@NullMarked
package org.headrace.runner.yaml;

import org.jspecify.annotations.NullMarked;
