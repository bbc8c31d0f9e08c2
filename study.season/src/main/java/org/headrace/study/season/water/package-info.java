/** The monthly physics under which every policy runs. Storage is in m3 and flows are in m3/s. */
@NullMarked
package org.headrace.study.season.water;

import org.jspecify.annotations.NullMarked;
