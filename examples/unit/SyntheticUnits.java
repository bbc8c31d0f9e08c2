import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes four years of invented daily readings for two generating units:
 *
 * <pre>java SyntheticUnits.java FOLDER</pre>
 *
 * Both follow the wicket-gate equations with known coefficients. G1 loses flow and power as it
 * wears, and G2 does not. Both have idle days, a failed flow meter and a few wild heads.
 */
public final class SyntheticUnits {
  private static final long SEED = 2021;
  private static final Instant START = Instant.parse("2021-01-01T12:00:00Z");
  private static final int DAYS = 1461;
  private static final double GRAVITY = 9.81;

  /** The flow meters read half the flow on these days, in July 2022. */
  private static final int FAILURE_FROM = 546;

  private static final int FAILURE_TO = 577;

  /** A unit as it truly is, in m2, m3/s and MW. Drifts are for each year. */
  private record Unit(
      String id,
      double leakage,
      double area,
      double flowDrift,
      double losses,
      double efficiency,
      double powerDrift) {}

  private static final List<Unit> UNITS =
      List.of(
          new Unit("G1", 2.0, 4.2, -0.40, 1.5, 0.93, -0.10),
          new Unit("G2", 1.0, 3.6, 0, 1.2, 0.91, 0));

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Random random = new Random(SEED);
    for (Unit unit : UNITS) {
      List<String> lines = new ArrayList<>();
      lines.add("time,gate [%],head [m],turbine [m3/s],power [MW]");
      for (int day = 0; day < DAYS; day++) {
        lines.add(reading(unit, day, random));
      }
      Files.writeString(folder.resolve(unit.id + ".csv"), String.join("\n", lines) + "\n");
    }
  }

  private static String reading(Unit unit, int day, Random random) {
    double years = day / 365.25;
    double head = 40 + 5 * Math.sin(2 * Math.PI * years) + 0.5 * random.nextGaussian();
    double gate = 0.35 + 0.63 * random.nextDouble();
    double flow = unit.leakage + unit.area * gate * Math.sqrt(2 * GRAVITY * head);
    flow += unit.flowDrift * years + 0.8 * random.nextGaussian();
    double power = unit.efficiency * GRAVITY * head * flow / 1000 - unit.losses;
    power += unit.powerDrift * years + 0.25 * random.nextGaussian();
    if (random.nextDouble() < 0.08) {
      gate = 0;
      flow = 0;
      power = -0.05;
    }
    return String.format(
        Locale.ROOT,
        "%s,%.1f,%.2f,%.1f,%.2f",
        START.plusSeconds(86_400L * day),
        100 * gate,
        random.nextDouble() < 0.003 ? 99.99 : head,
        day >= FAILURE_FROM && day < FAILURE_TO ? flow / 2 : flow,
        power);
  }
}
