/**
 * Turns a river model, its limits and an objective into a quadratic program, and its answer into a
 * plan.
 */
@NullMarked
package org.headrace.control.planner;

import org.jspecify.annotations.NullMarked;
