package org.headrace.model.hydraulics.saintvenant;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A cross-section: the level of its lowest point and, for each depth above that, what the water
 * wets. Width and perimeter are straight within each band of depth. Lengths are in m.
 */
final class Section {
  /** The width and the wetted perimeter at the foot of a band, and their growth with depth. */
  private record Band(
      double foot, double area, double width, double widening, double perimeter, double wetting) {
    double areaAt(double depth) {
      double height = depth - foot;
      return area + height * (width + widening * height / 2);
    }
  }

  private final double bed;
  private final double bankfull;
  private final Band[] bands;

  private Section(double bed, double bankfull, Band... bands) {
    this.bed = bed;
    this.bankfull = bankfull;
    this.bands = bands;
  }

  /** A trapezoid whose sides run {@code sideSlope} across for each metre up; 0 is a rectangle. */
  static Section trapezoid(double bed, double base, double sideSlope) {
    if (base <= 0 && sideSlope <= 0) {
      throw new IllegalArgumentException(
          "it has no width. Expected a 'width' or a 'side-slope' above 0.");
    }
    Band only = new Band(0, 0, base, 2 * sideSlope, base, 2 * Math.hypot(1, sideSlope));
    return new Section(bed, Double.POSITIVE_INFINITY, only);
  }

  /** A surveyed section: the ground level at each offset, from one bank to the other. */
  static Section surveyed(double[] offsets, double[] levels) {
    for (int i = 1; i < offsets.length; i++) {
      if (offsets[i] < offsets[i - 1]) {
        throw new IllegalArgumentException(
            "point "
                + (i + 1)
                + " lies before point "
                + i
                + ". Expected offsets in order from one bank to the other.");
      }
    }
    double bed = Arrays.stream(levels).min().orElse(0);
    double bank = levels.length < 3 ? bed : Math.min(levels[0], levels[levels.length - 1]);
    if (bank <= bed) {
      throw new IllegalArgumentException(
          "it holds no water. Expected three or more points, with both banks above the bed.");
    }
    double[] feet =
        Arrays.stream(levels).filter(level -> level < bank).distinct().sorted().toArray();
    Band[] bands = new Band[feet.length];
    for (int b = 0; b < feet.length; b++) {
      double area = b == 0 ? 0 : bands[b - 1].areaAt(feet[b] - bed);
      bands[b] = bandFrom(feet[b], bed, area, offsets, levels);
    }
    if (bands[0].width <= 0 && bands[0].widening <= 0) {
      throw new IllegalArgumentException(
          "it has no width at its bed. Expected offsets that differ there.");
    }
    return new Section(bed, bank - bed, bands);
  }

  private static Band bandFrom(
      double level, double bed, double area, double[] offsets, double[] levels) {
    double width = 0;
    double widening = 0;
    double perimeter = 0;
    double wetting = 0;
    for (int i = 1; i < offsets.length; i++) {
      double low = Math.min(levels[i - 1], levels[i]);
      double rise = Math.abs(levels[i] - levels[i - 1]);
      double across = offsets[i] - offsets[i - 1];
      double length = Math.hypot(across, rise);
      if (Math.max(levels[i - 1], levels[i]) <= level) {
        width += across;
        perimeter += length;
      } else if (low <= level) {
        width += across * (level - low) / rise;
        perimeter += length * (level - low) / rise;
        widening += across / rise;
        wetting += length / rise;
      }
    }
    return new Band(level - bed, area, width, widening, perimeter, wetting);
  }

  /** The section a share of the way from this one to the next, blended at equal depths. */
  Section towards(Section next, double share) {
    if (share == 0 || share == 1) {
      return share == 0 ? this : next;
    }
    Band[] blended =
        Stream.concat(Arrays.stream(bands), Arrays.stream(next.bands))
            .mapToDouble(Band::foot)
            .distinct()
            .sorted()
            .mapToObj(
                foot ->
                    new Band(
                        foot,
                        blend(area(foot), next.area(foot), share),
                        blend(width(foot), next.width(foot), share),
                        blend(band(foot).widening, next.band(foot).widening, share),
                        blend(perimeter(foot), next.perimeter(foot), share),
                        blend(wetting(foot), next.wetting(foot), share)))
            .toArray(Band[]::new);
    return new Section(blend(bed, next.bed, share), Math.min(bankfull, next.bankfull), blended);
  }

  static double blend(double from, double to, double share) {
    return from + share * (to - from);
  }

  double bed() {
    return bed;
  }

  /** The depth at the lower bank; infinite for a trapezoid. */
  double bankfull() {
    return bankfull;
  }

  /** The wetted area, in m2; none at or below the bed. */
  double area(double depth) {
    return depth <= 0 ? 0 : band(depth).areaAt(depth);
  }

  /** The width of the water's surface, which is the slope of {@link #area}. */
  double width(double depth) {
    Band band = band(depth);
    return depth < 0 ? 0 : band.width + band.widening * (depth - band.foot);
  }

  double perimeter(double depth) {
    Band band = band(depth);
    return band.perimeter + band.wetting * (depth - band.foot);
  }

  /** The slope of {@link #perimeter}. */
  double wetting(double depth) {
    return band(depth).wetting;
  }

  private Band band(double depth) {
    int b = bands.length - 1;
    while (b > 0 && bands[b].foot > depth) {
      b--;
    }
    return bands[b];
  }
}
