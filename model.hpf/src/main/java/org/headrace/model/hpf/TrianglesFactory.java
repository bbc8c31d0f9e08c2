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
    return List.of(HEAD, PLANES);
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
    Plane[] planes =
        new StripSearch(new StripPoints(rows, heads), heads).planes(settings.get(MOST));
    return new TrianglesHpf(heads, planes, asSections(settings));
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
    return new TrianglesHpf(heads, planes, asSections(settings));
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
            new Range(
                heads[stray] * (1 - PADDING), heads[heads.length - 1 - stray] * (1 + PADDING)));
  }
}
