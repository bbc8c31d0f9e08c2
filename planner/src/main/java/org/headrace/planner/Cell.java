package org.headrace.planner;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Generation;
import org.headrace.api.solver.ProblemBuilder;
import org.headrace.api.solver.Solution;

/** One plant's power in one step, and the planes that its HPF puts on it. */
final class Cell implements Generation {
  private static final double FREE = Double.POSITIVE_INFINITY;
  private static final List<String> PLANE_NAMES =
      IntStream.rangeClosed(1, 64).mapToObj(i -> "plane" + i).toList();

  /** Slopes are taken over this share of the greatest flow, and this many metres. */
  private static final double NUDGE = 1e-5;

  /** A share of the greatest power. */
  private static final double ROUNDING = 1e-7;

  private static final int BISECTIONS = 30;

  private final Draft draft;
  private final int plant;
  private final int step;
  private final Heads heads;
  private final double maxFlow;
  private final String id;
  private final int turbine;
  private final int power;

  /** The constant, the slope in flow and the slope in head of each plane in turn. */
  private double[] planes;

  private int planeCount;

  /** Whether power equals its one plane, and is not just under it. */
  private boolean tight = true;

  Cell(Draft draft, int plant, int step, Heads heads, double maxFlow) {
    this.draft = draft;
    this.plant = plant;
    this.step = step;
    this.heads = heads;
    this.maxFlow = maxFlow;
    id = draft.river.plant(plant).id();
    turbine = draft.turbine(plant, step);
    planes = new double[3 * draft.brief.planeRows[plant]];
    power = problem().addVariable("power", id, step, 0, maxFlow == 0 ? 0 : FREE);
  }

  /** {@code yield} is the plant's mean MW for each m3/s, which a tie in closed loop needs. */
  void linearise(boolean tied, double yield) {
    ProblemBuilder problem = problem();
    int firstRow = problem.rows();
    int variables = problem.variables();
    if (tied && draft.guess.exact) {
      addTangent();
    } else if (tied) {
      addYield(yield);
    } else {
      draft.brief.model.hpf(plant).linearise(this);
      draft.brief.planeRows[plant] = problem.variables() == variables ? planeCount : 0;
    }
    // An HPF of one plane is its own tangent.
    tight = planeCount == 1 && problem.rows() == firstRow + 1 && problem.variables() == variables;
    if (tight) {
      problem.setRowBounds(firstRow, problem.rowUpper(firstRow), problem.rowUpper(firstRow));
      problem.setBounds(power, -FREE, FREE);
    }
    if (tied && !draft.guess.exact) {
      // Rows that limit nothing keep the pattern, and so the solver's analysis and warm start.
      for (int plane = 1; plane < draft.brief.planeRows[plant]; plane++) {
        addRow(plane, FREE, 0, 0);
      }
    }
  }

  /**
   * A line through the expected power, with one slope for all the plant's steps. Control ties power
   * where it has water to be rid of. Slopes that differed would have it swing the flow towards low
   * heads and poor efficiencies to that end, a new way in each interval.
   */
  private void addYield(double yield) {
    double flow = expectedFlow();
    addPlane(made(flow, expectedHead()) - yield * flow, yield, 0);
  }

  private void addTangent() {
    double flow = expectedFlow();
    double head = expectedHead();
    double less = Math.max(0, flow - NUDGE * maxFlow);
    double more = flow + NUDGE * maxFlow;
    double perFlow = (made(more, head) - made(less, head)) / (more - less);
    double perHead = (made(flow, head + NUDGE) - made(flow, head - NUDGE)) / (2 * NUDGE);
    addPlane(made(flow, head) - perFlow * flow - perHead * head, perFlow, perHead);
  }

  /**
   * The variable for real power. An HPF's planes may miss its own value or slope in head at the
   * guess, and no iteration would mend that, so the difference is added to them.
   */
  int corrected() {
    double flow = expectedFlow();
    double head = expectedHead();
    double error = made(flow, head) - ceiling(flow, head);
    double perHead = (made(flow, head + NUDGE) - ceiling(flow, head + NUDGE) - error) / NUDGE;
    if (planeCount == 0) {
      return power;
    }
    if (Math.abs(error) + Math.abs(perHead) > ROUNDING * made(maxFlow, head)) {
      draft.guess.corrected[plant] = true;
      return shifted(error - perHead * head, perHead);
    }
    // Exact zeros, since rounding errors among its numbers would mislead a solver's scaling.
    return draft.guess.corrected[plant] ? shifted(0, 0) : power;
  }

  private int shifted(double constant, double perHead) {
    ProblemBuilder problem = problem();
    int real = problem.addVariable("real-power", plant(), step, -FREE, FREE);
    int row = problem.addRow("correction", plant(), step, constant, constant);
    problem.addTerm(row, real, 1);
    problem.addTerm(row, power, -1);
    problem.addTerm(row, head(), -perHead);
    return real;
  }

  /** Whether an answer passes water without claiming its power, by more than so many MW. */
  boolean isSlack(Solution solution, double rounding) {
    if (tight) {
      return false;
    }
    double flow = solution.value(flow());
    double head = solution.value(head());
    double claimed = solution.value(power);
    if (planeCount == 0) {
      // Rows that state no planes cannot be corrected, so a true plan trusts them only while right.
      double error = made(flow, head) - claimed;
      return (draft.guess.exact ? Math.abs(error) : error) > rounding;
    }
    return ceiling(flow, head) > claimed + rounding
        && (draft.guess.exact || made(flow, head) > claimed + rounding);
  }

  /** The turbine flow that would make the power which an answer claims. */
  double flowForClaim(Solution solution) {
    double low = 0;
    double high = Math.max(0, solution.value(flow()));
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (made(middle, solution.value(head())) < solution.value(power)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private double made(double flow, double head) {
    return draft.brief.model.meanPower(plant, flow, head);
  }

  private double ceiling(double flow, double head) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3 * planeCount; i += 3) {
      least = Math.min(least, planes[i] + planes[i + 1] * flow + planes[i + 2] * head);
    }
    return least;
  }

  @Override
  public void addPlane(double constant, double perFlow, double perHead) {
    if (!Double.isFinite(constant + perFlow + perHead)) {
      throw new RunFailedException(
          "the HPF of plant " + plant() + " gave a plane that is not finite.");
    }
    addRow(planeCount, constant, perFlow, perHead);
    statePlane(constant, perFlow, perHead);
  }

  private void addRow(int plane, double constant, double perFlow, double perHead) {
    String name = plane < PLANE_NAMES.size() ? PLANE_NAMES.get(plane) : "plane" + (plane + 1);
    ProblemBuilder problem = problem();
    int row = problem.addRow(name, plant(), step, -FREE, constant);
    problem.addTerm(row, power, 1);
    problem.addTerm(row, flow(), -perFlow);
    problem.addTerm(row, head(), -perHead);
  }

  @Override
  public void statePlane(double constant, double perFlow, double perHead) {
    int at = 3 * planeCount++;
    if (at == planes.length) {
      planes = Arrays.copyOf(planes, 2 * at + 12);
    }
    planes[at] = constant;
    planes[at + 1] = perFlow;
    planes[at + 2] = perHead;
  }

  @Override
  public double expectedFlow() {
    return Math.min(draft.guess.turbine[plant][step], maxFlow);
  }

  @Override
  public double expectedHead() {
    return heads.expected[step];
  }

  @Override
  public double maxFlow() {
    return maxFlow;
  }

  @Override
  public ProblemBuilder problem() {
    return draft.problem();
  }

  @Override
  public String plant() {
    return id;
  }

  @Override
  public int step() {
    return step;
  }

  @Override
  public int flow() {
    return turbine;
  }

  @Override
  public int head() {
    return heads.variable[step];
  }

  @Override
  public int power() {
    return power;
  }
}
