/**
 * Services and their options. One description of an option gives its validation, its help, its line
 * in the reference and its JSON Schema.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.headrace.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
