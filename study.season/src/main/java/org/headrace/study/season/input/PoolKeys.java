package org.headrace.study.season.input;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.util.MathArrays;
import org.headrace.api.Dimension;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;

/** What a season needs to know of a pool beyond the river's description. */
final class PoolKeys {
  /** The surface area at each storage, given the storage when full. */
  interface Surface {
    DoubleUnaryOperator curve(double minimum, double full, Source where);
  }

  private static final Option<Double> ROW_STORAGE =
      Option.of("storage", Type.nonNegative(Dimension.VOLUME), "A storage.").required();
  private static final Option<Double> ROW_AREA =
      Option.of("area", Type.nonNegative(Dimension.AREA), "The surface area at that storage.")
          .required();

  static final Option<Surface> SURFACE =
      Option.of(
          "surface",
          Type.either(
              Type.positive(Dimension.AREA).map(PoolKeys::proportional),
              Type.list(Type.group(List.of(ROW_STORAGE, ROW_AREA))).map(PoolKeys::table)),
          "The area when full, which shrinks in proportion to storage, or a table. By default, the slope of the pool's storage curve.");
  static final Option<Monthly> RAIN =
      Option.of(
              "rain",
              Monthly.of(Type.nonNegative(Dimension.LENGTH)),
              "The depth of rain in each month, which falls on the full pool's area.")
          .orElse("0 mm");
  static final Option<Monthly> EVAPORATION =
      Option.of(
              "evaporation",
              Monthly.of(Type.nonNegative(Dimension.LENGTH)),
              "The depth that evaporates in each month.")
          .orElse("0 mm");
  static final Option<Monthly> ECOLOGICAL_FLOW =
      Option.of(
              "ecological-flow",
              Monthly.of(Type.nonNegative(Dimension.FLOW)),
              "The flow that must pass outside the turbines in each month.")
          .orElse("0 m3/s");
  static final List<Option<?>> KEYS = List.of(SURFACE, RAIN, EVAPORATION, ECOLOGICAL_FLOW);

  static final Option<Map<String, Settings>> POOLS =
      Option.of(
              "pools",
              Type.named(Type.group(KEYS)),
              "The surface, weather and ecological flow of each plant's pool.")
          .orElse(Node.map());

  private PoolKeys() {}

  private static Surface proportional(double fullArea) {
    return (minimum, full, where) -> storage -> full > 0 ? fullArea * storage / full : fullArea;
  }

  private static Surface table(List<Settings> rows) {
    double[] storages = rows.stream().mapToDouble(row -> row.get(ROW_STORAGE)).toArray();
    double[] areas = rows.stream().mapToDouble(row -> row.get(ROW_AREA)).toArray();
    if (rows.size() < 2
        || !MathArrays.isMonotonic(storages, MathArrays.OrderDirection.INCREASING, true)) {
      throw new IllegalArgumentException(
          "this is no storage-area table. Expected at least two rows, with storage rising.");
    }
    PolynomialSplineFunction area = new LinearInterpolator().interpolate(storages, areas);
    double least = storages[0];
    double most = storages[storages.length - 1];
    return (minimum, full, where) -> {
      CascadeReader.checkOnCurve(
          minimum, least, most, "the minimum storage", "the surface table", where);
      CascadeReader.checkOnCurve(full, least, most, "the full storage", "the surface table", where);
      return storage -> area.value(Math.max(least, Math.min(most, storage)));
    };
  }
}
