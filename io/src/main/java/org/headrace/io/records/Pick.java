package org.headrace.io.records;

import java.nio.file.Path;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.RawSeries;

/**
 * A column of a file that a study draws on.
 *
 * @param name {@code PLANT.quantity}
 * @param own the column's entry in {@code columns}, which may be empty
 * @param all that entry, over the keys of {@code records}
 */
record Pick(String name, Quantity quantity, Path file, RawSeries raw, Settings own, Settings all) {}
