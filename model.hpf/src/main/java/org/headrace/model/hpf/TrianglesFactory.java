package org.headrace.model.hpf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.headrace.api.Dimension;
import org.headrace.api.Source;
import org.headrace.api.model.Fitting;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.model.Range;
import org.headrace.api.option.Option;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.api.records.Observations;
import org.osgi.service.component.annotations.Component;

/** The {@code triangles} HPF. */
@Component
public final class TrianglesFactory implements HpfFactory {
  /** The share of the heads in use that may lie beyond each end of the strip. */
  private static final double STRAY_SHARE = 0.002;

  /** The strip passes the heads in use by this share of the head, since a run will differ. */
  private static final double PADDING = 0.005;

  /** A narrow strip stands for the whole only if it leaves at most this share of its error. */
  private static final double CLEARLY_BETTER = 0.5;

  private static final Type<Range> HEADS =
      SmoothFactory.span(Dimension.LENGTH)
          .where(range -> range.min() > 0, "{min, max}, with min above 0 and below max");
  private static final Option<Integer> MOST =
      Option.of("planes", Type.integer(1, 16), "The most planes that the strip may have.")
          .orElse("8");
  private static final Option<Range> FIT_HEAD =
      Option.of(
          "head",
          HEADS,
          "The heads to fit about; by default, those recorded in the period of use.");
  private static final Option<String> FORM =
      Option.of(
              "form",
              Type.word("planes", "sections"),
              "A row for each plane, or a flow variable for each; the optimum is the same.")
          .orElse("planes");
  private static final Option<Range> HEAD =
      Option.of("head", HEADS, "The heads that the strip spans.").required();
  private static final Option<Range> VALID_HEAD =
      Option.of(
          "valid-head",
          HEADS,
          "The heads that it may be used at without a warning; by default, the strip's.");
  private static final Option<List<Plane>> PLANES =
      Option.of(
              "planes",
              Type.list(Plane.TYPE),
              "The planes, in the order that rising flow meets them.")
          .required();

  @Override
  public String name() {
    return "triangles";
  }

  @Override
  public String summary() {
    return "Power as a strip of triangles, concave in flow, about the heads in use.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MOST, FIT_HEAD, FORM);
  }

  @Override
  public List<Option<?>> parameters() {
    return List.of(HEAD, VALID_HEAD, PLANES);
  }

  @Override
  public Hpf fit(Fitting fitting) {
    PowerRows rows = PowerRows.of(fitting, name());
    rows.requireVariety();
    Settings settings = fitting.settings();
    Range heads =
        settings
            .find(FIT_HEAD)
            .or(() -> fitting.use().flatMap(TrianglesFactory::headsOf))
            .or(() -> headsOf(fitting.rows()))
            .orElseThrow();
    StripSearch.Found strip = bestStrip(new StripPoints(rows, heads), heads, settings.get(MOST));
    return new TrianglesHpf(strip.heads(), heads, strip.planes(), asSections(settings));
  }

  @Override
  public Hpf load(Settings parameters, Settings settings) {
    Range heads = parameters.get(HEAD);
    Plane[] planes = parameters.get(PLANES).toArray(Plane[]::new);
    Source where = parameters.source(PLANES);
    if (planes.length == 0 || planes[0].constant() != 0 || planes[0].perHead() != 0) {
      throw where.error(
          "the first plane must give no power at zero flow. Expected only 'per-m3s' in it.");
    }
    for (double head : new double[] {heads.min(), heads.max()}) {
      double reached = 0;
      for (int i = 1; i < planes.length; i++) {
        double edge = planes[i - 1].meets(planes[i], head);
        if (planes[i].perFlow() >= planes[i - 1].perFlow() || edge < reached - 1e-6) {
          throw where.error(
              "plane "
                  + (i + 1)
                  + " is out of order at a head of "
                  + head
                  + " m. Expected each plane to be flatter than the one before, and to take over at a greater flow.");
        }
        reached = edge;
      }
    }
    return new TrianglesHpf(
        heads, parameters.find(VALID_HEAD).orElse(heads), planes, asSections(settings));
  }

  /**
   * Flow times head is not concave, so a wide strip is biased. One that spans only the heads that a
   * plan may stray over is tried too, about the mean head.
   */
  private static StripSearch.Found bestStrip(StripPoints points, Range heads, int planes) {
    StripSearch.Found whole = new StripSearch(points, heads).best(planes);
    double mean = points.meanHead();
    double half = StripSearch.HEAD_MARGIN * mean;
    if (heads.width() <= 2 * half) {
      return whole;
    }
    Range middle = inCentimetres(heads.clamp(mean - half), heads.clamp(mean + half));
    StripSearch.Found narrow = new StripSearch(points, middle).best(planes);
    return narrow.error() < CLEARLY_BETTER * whole.error() ? narrow : whole;
  }

  private static boolean asSections(Settings settings) {
    return settings.get(FORM).equals("sections");
  }

  private static Optional<Range> headsOf(Observations rows) {
    double[] heads =
        IntStream.range(0, rows.size())
            .mapToDouble(rows::head)
            .filter(head -> head > 0)
            .sorted()
            .toArray();
    int stray = (int) (STRAY_SHARE * heads.length);
    return heads.length == 0
        ? Optional.empty()
        : Optional.of(
            inCentimetres(
                heads[stray] * (1 - PADDING), heads[heads.length - 1 - stray] * (1 + PADDING)));
  }

  private static Range inCentimetres(double min, double max) {
    return new Range(
        Math.max(1, Math.floor(100 * min)) / 100, Math.max(2, Math.ceil(100 * max)) / 100);
  }
}
