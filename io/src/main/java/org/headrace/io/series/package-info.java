/** From a file in any format to rising UTC stamps and SI values. */
@NullMarked
package org.headrace.io.series;

import org.jspecify.annotations.NullMarked;
