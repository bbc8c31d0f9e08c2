/** Text, numbers, times and zones, as people and programs write them. */
@NullMarked
package org.headrace.io.text;

import org.jspecify.annotations.NullMarked;
