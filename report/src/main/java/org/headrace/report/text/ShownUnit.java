package org.headrace.report.text;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.Unit;

/**
 * A unit as it is shown.
 *
 * @param factor multiplies a study's number to give the number shown
 */
public record ShownUnit(String symbol, double factor) {
  private static final Map<String, String> US =
      Map.of(
          "m", "ft", "cm", "in", "mm", "in", "km", "mi", "m2", "ft2", "km2", "acre", "m3",
          "acre-ft", "hm3", "kaf", "km3", "kaf", "m3/s", "kcfs");
  private static final Pattern RATIO = Pattern.compile(" per |/");

  /** The unit that a study gave. */
  public static ShownUnit asGiven(String symbol) {
    return new ShownUnit(symbol, 1);
  }

  /** The US customary unit for a metric one, or for a ratio such as m/h or MW/(m3/s). */
  public static ShownUnit us(String symbol) {
    String bare = symbol.replaceFirst("^\\(([^()]*)\\)$", "$1");
    Optional<Unit> known = Unit.find(bare);
    if (known.isPresent()) {
      Unit metric = known.get();
      return Optional.ofNullable(US.get(metric.symbol()))
          .flatMap(Unit::find)
          .map(us -> new ShownUnit(us.symbol(), us.fromSi(metric.toSi(1))))
          .orElse(asGiven(symbol));
    }
    // The slash of a flow divides nothing.
    Matcher divider = RATIO.matcher(symbol.replaceAll("(m[3³])/s", "$1_s"));
    if (!divider.find()) {
      return asGiven(symbol);
    }
    ShownUnit above = us(symbol.substring(0, divider.start()));
    ShownUnit below = us(symbol.substring(divider.end()));
    return new ShownUnit(
        above.symbol + divider.group() + below.symbol, above.factor / below.factor);
  }

  /** The symbol with raised powers: m³/s. */
  public String typeset() {
    return symbol.replaceAll("(?<=m|ft|mi)2\\b", "²").replaceAll("(?<=m|ft)3\\b", "³");
  }

  /** The decimals that keep the precision which {@code given} decimals have in the study's unit. */
  int decimals(int given) {
    return given < 0 ? given : Math.max(0, given + (int) Math.ceil(-Math.log10(factor)));
  }
}
