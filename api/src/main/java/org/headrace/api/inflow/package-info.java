/** Monthly inflow: what is known of it, and the models that draw replicates of it. */
@Export
@Version("1.0.0")
@NullMarked
package org.headrace.api.inflow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
