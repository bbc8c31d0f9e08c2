package org.headrace.model.hpf;

import java.util.Arrays;
import org.headrace.api.Dimension;
import org.headrace.api.model.Generation;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.Range;
import org.headrace.api.option.Node;
import org.headrace.api.solver.ProblemBuilder;

/**
 * A strip of triangles over a range of heads, concave in flow, so that power is the least of its
 * planes. Outside the range, power is that at the nearest edge, in proportion to head.
 *
 * @param validHeads the heads that it was fitted for, which may reach beyond the strip
 * @param planes in the order that rising flow meets them; the first passes through zero flow
 * @param asSections whether a plan gets a flow variable for each plane in place of a row
 */
record TrianglesHpf(Range heads, Range validHeads, Plane[] planes, boolean asSections)
    implements Hpf {
  @Override
  public double power(double flow, double head) {
    double inRange = heads.clamp(head);
    double least = Double.POSITIVE_INFINITY;
    for (Plane plane : planes) {
      least = Math.min(least, plane.at(flow, inRange));
    }
    return least * Math.max(0, head) / inRange;
  }

  @Override
  public boolean covers(double flow, double head) {
    return validHeads.contains(head);
  }

  @Override
  public void linearise(Generation step) {
    // For a head outside the range, the strip moves to it and scales with it.
    double inRange = heads.clamp(step.expectedHead());
    double shift = step.expectedHead() - inRange;
    double scale = Math.max(0, step.expectedHead()) / inRange;
    for (Plane plane : planes) {
      double constant = scale * plane.at(0, -shift);
      if (asSections) {
        step.statePlane(constant, scale * plane.perFlow(), scale * plane.perHead());
      } else {
        step.addPlane(constant, scale * plane.perFlow(), scale * plane.perHead());
      }
    }
    if (asSections) {
      addSections(step, shift, scale);
    }
  }

  /** Flow fills the sections in turn, since each yields less than the one before. */
  private void addSections(Generation step, double shift, double scale) {
    ProblemBuilder problem = step.problem();
    int flow = problem.addRow("sections", step.plant(), step.step(), 0, 0);
    problem.addTerm(flow, step.flow(), -1);
    int power =
        problem.addRow("section-power", step.plant(), step.step(), Double.NEGATIVE_INFINITY, 0);
    problem.addTerm(power, step.power(), 1);
    int[] sections = new int[planes.length];
    for (int i = 0; i < planes.length; i++) {
      sections[i] =
          problem.addVariable(
              "section-" + (i + 1), step.plant(), step.step(), 0, Double.POSITIVE_INFINITY);
      problem.addTerm(flow, sections[i], 1);
      problem.addTerm(power, sections[i], -scale * planes[i].perFlow());
      if (i + 1 < planes.length) {
        // The sections so far end at this plane's edge, which moves with head.
        double edge = planes[i].meets(planes[i + 1], -shift);
        double perHead =
            (planes[i + 1].perHead() - planes[i].perHead())
                / (planes[i].perFlow() - planes[i + 1].perFlow());
        int row =
            problem.addRow(
                "section-edge-" + (i + 1),
                step.plant(),
                step.step(),
                Double.NEGATIVE_INFINITY,
                edge);
        problem.addTerm(row, step.head(), -perHead);
        for (int filled = 0; filled <= i; filled++) {
          problem.addTerm(row, sections[filled], 1);
        }
      }
    }
  }

  @Override
  public Node parameters() {
    return Node.map()
        .with("head", heads.node(Dimension.LENGTH))
        .with("valid-head", validHeads.node(Dimension.LENGTH))
        .with("planes", Node.list(Arrays.stream(planes).map(Plane::node).toList()));
  }
}
