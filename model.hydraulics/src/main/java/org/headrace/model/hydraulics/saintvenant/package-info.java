/** The Saint-Venant equations of open-channel flow, for the reach above each plant. */
@NullMarked
package org.headrace.model.hydraulics.saintvenant;

import org.jspecify.annotations.NullMarked;
