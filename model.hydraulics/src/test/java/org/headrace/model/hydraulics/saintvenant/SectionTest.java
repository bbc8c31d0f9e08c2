package org.headrace.model.hydraulics.saintvenant;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SectionTest {
  @Test
  void aSurveyedSectionWithAFloodplainWetsWhatItsPointsEnclose() {
    // A 10 m channel, 3 m deep with 4 m banks, beside a 20 m floodplain and a wall.
    Section section =
        Section.surveyed(
            new double[] {0, 0, 4, 14, 18, 38, 38}, new double[] {6, 3, 0, 0, 3, 3, 5});
    assertEquals(1.5 * (10 + 14) / 2, section.area(1.5), 1e-12);
    assertEquals(10 + 2 * 2.5, section.perimeter(1.5), 1e-12);
    assertEquals(3 * (10 + 18) / 2.0 + 38, section.area(4), 1e-12);
    assertEquals(38, section.width(4), 1e-12);
    assertEquals(1 + 5 + 10 + 5 + 20 + 1, section.perimeter(4), 1e-12);
    assertEquals(5, section.bankfull());
  }

  @Property(tries = 50, seed = "8")
  void aBlendHasTheBlendedAreaAtEveryDepth(
      @ForAll @DoubleRange(min = 0, max = 1) double share,
      @ForAll @DoubleRange(min = 0, max = 4) double depth) {
    Section vee = Section.surveyed(new double[] {0, 2, 4, 6, 8}, new double[] {4, 2, 0, 2, 4});
    Section blend = Section.trapezoid(7, 10, 0).towards(vee, share);
    assertEquals((1 - share) * 10 * depth + share * depth * depth, blend.area(depth), 1e-9);
    assertEquals((1 - share) * 7, blend.bed(), 1e-12);
  }
}
