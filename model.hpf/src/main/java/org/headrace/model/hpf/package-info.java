/** Power from turbine flow and head. */
@NullMarked
package org.headrace.model.hpf;

import org.jspecify.annotations.NullMarked;
