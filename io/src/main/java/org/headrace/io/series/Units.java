package org.headrace.io.series;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.headrace.api.Dimension;
import org.headrace.api.Source;
import org.headrace.api.Unit;
import org.headrace.api.option.Settings;
import org.headrace.api.river.Quantity;
import org.headrace.api.series.RawSeries;
import org.headrace.io.text.Hints;
import org.headrace.io.text.Words;

/** Finds a column's unit: from the user's word on it, its heading, or the units of its file. */
public final class Units {
  private Units() {}

  /** The unit, if it is known, of a column that may hold anything. */
  static Optional<Unit> of(Path file, RawSeries raw, Settings hints) {
    String last = raw.name().substring(raw.name().lastIndexOf('.') + 1);
    for (Quantity quantity : Quantity.values()) {
      if (quantity.key().equalsIgnoreCase(last)) {
        return Optional.of(of(file, raw, hints, quantity));
      }
    }
    List<Unit> given = hints.find(Hints.UNITS).orElse(List.of());
    return raw.unit().isEmpty() && given.size() == 1
        ? Optional.of(given.get(0))
        : Unit.find(raw.unit());
  }

  /** The unit of a column that holds this quantity. */
  public static Unit of(Path file, RawSeries raw, Settings hints, Quantity quantity) {
    List<String> symbols = Unit.symbols(quantity.dimension());
    Source heading = Clock.source(file, raw.headingLine());
    if (raw.unit().isEmpty()) {
      return hints.find(Hints.UNITS).orElse(List.of()).stream()
          .filter(unit -> fits(unit, quantity))
          .findFirst()
          .orElseThrow(
              () ->
                  heading.error(
                      "%s has no unit. Write one of %s in its heading, as in '%s [%s]', or give %s."
                          .formatted(
                              Words.quote(raw.name()),
                              String.join(", ", symbols),
                              raw.name(),
                              symbols.get(0),
                              Hints.give(Hints.UNITS, "[" + symbols.get(0) + "]"))));
    }
    return Unit.find(raw.unit())
        .filter(unit -> fits(unit, quantity))
        .orElseThrow(
            () ->
                heading.error(
                    "%s is in %s, which is no unit of %s. Expected one of %s."
                        .formatted(
                            Words.quote(raw.name()),
                            Words.quote(raw.unit()),
                            quantity.key(),
                            String.join(", ", symbols))));
  }

  /** A flow may be given as each interval's volume, and a power as its energy. */
  public static boolean fits(Unit unit, Quantity quantity) {
    return unit.dimension() == quantity.dimension()
        || (unit.dimension() == Dimension.VOLUME && quantity.dimension() == Dimension.FLOW)
        || (unit.dimension() == Dimension.ENERGY && quantity == Quantity.POWER);
  }
}
