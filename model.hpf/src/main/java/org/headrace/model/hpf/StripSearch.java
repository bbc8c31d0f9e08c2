package org.headrace.model.hpf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.headrace.api.model.Range;

/**
 * Places the edges of a strip of triangles.
 *
 * <p>A strip is {@code power = slope * flow + sum of bend * min(flow, edge(head))}. With no edges
 * crossing and every coefficient above zero it is continuous, concave, rising, and zero at zero
 * flow. Edges are added, then moved, one at a time while that lowers the squared error.
 */
final class StripSearch {
  /** The edges reach this share of the head beyond the range, where a plan may stray. */
  static final double HEAD_MARGIN = 0.02;

  /** The vertices to try, as quantiles of the flow; zero and full flow are tried too. */
  private static final double[] VERTICES = {0.02, 0.1, 0.25, 0.4, 0.55, 0.7, 0.8, 0.9, 0.97};

  /**
   * Each plane is a row in every step of a plan, so it must cut the squared error by this share.
   */
  private static final double WORTHWHILE_GAIN = 0.01;

  /** The last plane keeps this share of the first one's slope, so that power can be inverted. */
  private static final double LEAST_SLOPE = 0.1;

  /** A line across the strip, from a flow at its lowest head to a flow at its highest. */
  private record Edge(double low, double high) {
    boolean crosses(Edge other) {
      return (low - other.low) * (high - other.high) < 0 || equals(other);
    }
  }

  /** Numbers of edges, their coefficients, and the mean squared error. Edge 0 is plain flow. */
  private record Strip(int[] edges, double[] coefficients, double error) {}

  /** A fitted strip, and its mean squared error relative to full flow. */
  record Found(Range heads, Plane[] planes, double error) {}

  private final Range heads;
  private final Range reach;
  private final List<Edge> edges = new ArrayList<>();
  private final double[][] products;
  private final double[] withPower;
  private final double meanSquare;

  StripSearch(StripPoints points, Range heads) {
    this.heads = heads;
    reach = new Range(heads.min() * (1 - HEAD_MARGIN), heads.max() * (1 + HEAD_MARGIN));
    double[] vertices =
        DoubleStream.concat(
                DoubleStream.of(0, points.fullFlow),
                Arrays.stream(VERTICES).map(points::flowQuantile))
            .sorted()
            .distinct()
            .toArray();
    edges.add(new Edge(2 * points.fullFlow, 2 * points.fullFlow));
    for (int low = 0; low < vertices.length - 1; low++) {
      for (int high = Math.max(1, low); high < vertices.length; high++) {
        edges.add(new Edge(vertices[low], vertices[high]));
      }
    }
    double[][] columns = new double[edges.size()][points.flow.length];
    products = new double[edges.size()][edges.size()];
    withPower = new double[edges.size()];
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      Arrays.setAll(
          columns[i],
          cell -> {
            double inStrip = heads.clamp(points.head[cell]);
            return Math.min(points.flow[cell], flowAt(edge, inStrip))
                * points.head[cell]
                / inStrip
                / points.fullFlow;
          });
      withPower[i] = points.mean(columns[i], points.power) / points.fullFlow;
      for (int j = 0; j <= i; j++) {
        products[i][j] = points.mean(columns[i], columns[j]);
        products[j][i] = products[i][j];
      }
    }
    meanSquare = points.mean(points.power, points.power) / (points.fullFlow * points.fullFlow);
  }

  /** The best strip found with no more than this many planes. */
  Found best(int most) {
    Strip best = fit(new int[] {0}).orElseThrow();
    while (best.edges.length < most) {
      Strip grown = withBestEdge(best.edges, best);
      for (int moved = 1; moved < grown.edges.length; moved++) {
        int leaving = grown.edges[1];
        int[] others = Arrays.stream(grown.edges).filter(edge -> edge != leaving).toArray();
        int[] rotated = with(others, leaving);
        grown = withBestEdge(others, fit(rotated).orElse(grown));
      }
      if (grown.edges.length == best.edges.length
          || grown.error >= best.error * (1 - WORTHWHILE_GAIN)) {
        break;
      }
      best = grown;
    }
    return new Found(heads, planesOf(best), best.error);
  }

  /** The kept edges and the one that suits them best, if that is better than {@code best}. */
  private Strip withBestEdge(int[] kept, Strip best) {
    for (int added = 1; added < edges.size(); added++) {
      Edge edge = edges.get(added);
      if (Arrays.stream(kept).noneMatch(other -> edges.get(other).crosses(edge))) {
        Strip tried = fit(with(kept, added)).orElse(best);
        best = tried.error < best.error ? tried : best;
      }
    }
    return best;
  }

  /** Least squares on these edges; none if the result is not concave and rising. */
  private Optional<Strip> fit(int[] chosen) {
    double[][] normal = new double[chosen.length][chosen.length];
    ArrayRealVector right = new ArrayRealVector(chosen.length);
    for (int i = 0; i < chosen.length; i++) {
      right.setEntry(i, withPower[chosen[i]]);
      for (int j = 0; j < chosen.length; j++) {
        normal[i][j] = products[chosen[i]][chosen[j]];
      }
    }
    try {
      var solved =
          new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
              .getSolver()
              .solve(right);
      boolean sound =
          solved.getMinValue() > 0 && solved.getEntry(0) >= LEAST_SLOPE * solved.getL1Norm();
      return sound
          ? Optional.of(new Strip(chosen, solved.toArray(), meanSquare - solved.dotProduct(right)))
          : Optional.empty();
    } catch (NonPositiveDefiniteMatrixException edgesTooAlike) {
      return Optional.empty();
    }
  }

  private Plane[] planesOf(Strip strip) {
    List<Integer> byFlow =
        IntStream.range(1, strip.edges.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(i -> flowAt(edges.get(strip.edges[i]), reach.at(0.5))))
            .toList();
    Plane[] planes = new Plane[strip.edges.length];
    planes[0] = new Plane(0, Arrays.stream(strip.coefficients).sum(), 0);
    for (int i = 0; i < byFlow.size(); i++) {
      Edge edge = edges.get(strip.edges[byFlow.get(i)]);
      double bend = strip.coefficients[byFlow.get(i)];
      planes[i + 1] =
          new Plane(
              planes[i].constant() + bend * flowAt(edge, 0),
              planes[i].perFlow() - bend,
              planes[i].perHead() + bend * (edge.high - edge.low) / reach.width());
    }
    return planes;
  }

  private double flowAt(Edge edge, double head) {
    return edge.low + (edge.high - edge.low) * (head - reach.min()) / reach.width();
  }

  private static int[] with(int[] edges, int added) {
    int[] more = Arrays.copyOf(edges, edges.length + 1);
    more[edges.length] = added;
    return more;
  }
}
