/** Starts Apache Felix with Headrace's bundles, for the command line or inside another program. */
@NullMarked
package org.headrace.launcher;

import org.jspecify.annotations.NullMarked;
