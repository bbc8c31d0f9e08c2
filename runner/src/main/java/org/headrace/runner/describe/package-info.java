/** Help, the option reference and the JSON Schema, all from the services' own descriptions. */
@NullMarked
package org.headrace.runner.describe;

import org.jspecify.annotations.NullMarked;
