package org.headrace.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.headrace.api.option.Node;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page in a real browser. One visit serves every test; {@code reader.html} holds its steps. */
class BrowserTest {
  private static Chromium.Visit visit;

  @BeforeAll
  static void visit(@TempDir Path folder) throws Exception {
    Optional<Path> browser = Chromium.find();
    if (browser.isEmpty()) {
      assertTrue(System.getenv("CI") == null, "CI must have Chromium on its PATH.");
      System.err.println("Skipping the browser tests: Chromium is not on the PATH.");
      Assumptions.abort("Chromium is not on the PATH.");
    }
    Samples.write(
        Samples.everything(),
        Node.map().with("report", Node.map().with("zone", "America/Los_Angeles")),
        folder);
    visit = Chromium.visit(browser.get(), folder);
  }

  private static void saw(String expected, String what) {
    assertEquals(expected, visit.observed().get(what), what);
  }

  @Test
  void theConsoleStaysEmptyAndNothingIsFetched() {
    assertEquals(List.of(), visit.console());
    saw("0", "requests");
    saw("true", "finished");
  }

  @Test
  void everyStyleOfTraceLeavesItsColourOnItsChart() {
    saw("history|" + Samples.MARKUP + "|max", "painted-Levels");
    saw("range|plan", "painted-Flows");
    saw("A|C|load", "painted-Generation");
    saw("history|" + Samples.MARKUP, "painted-Ramping");
    saw("records|fit", "painted-Fit");
    saw("No values.", "caption-Nothing");
  }

  @Test
  void aLimitFarFromTheDataIsNamedInsteadOfFlatteningTheChart() {
    saw("Off the scale: min 250 m.", "caption-Levels");
  }

  @Test
  void linesThatCoincideBothShow() {
    saw("history|plan", "painted-Twins");
  }

  @Test
  void aStackRisesToTheSumOfItsLayers() {
    assertEquals(500 + 500, Double.parseDouble(visit.observed().get("stack-top")), 0.01);
  }

  @Test
  void draggingOverTheSecondOfThreeDaysZoomsEveryTimeChartAndNoOther() {
    saw("24-48|24-48|24-48", "hours-after-drag");
    saw("-0.5|2.5", "categories-after-drag");
  }

  @Test
  void theToolbarMovesThePeriodAndADoubleClickRestoresIt() {
    saw("36-60|36-60|36-60", "hours-after-later");
    saw("0-72|0-72|0-72", "hours-after-double-click");
  }

  @Test
  void ticksFallOnLocalMidnightAcrossADayOf23Hours() {
    saw("9 Mar at 0|10 Mar at 24|11 Mar at 47|12 Mar at 71", "midnights");
  }

  @Test
  void thePointerReadsTheValueThatHoldsAtItsTime() {
    assertTrue(
        visit.observed().get("readout").matches("10 Mar 2013 1[23]:\\d\\d\\|.*plan\\|3000 m³/s"),
        visit.observed().get("readout"));
  }

  @Test
  void usUnitsReachAxesTablesAndTheSketch() {
    saw("Forebay (m)|Outflow (m³/s)|Power (MW)|Ramping (MW/h)|Tailwater (m)", "axes-si");
    saw("Forebay (ft)|Outflow (kcfs)|Power (MW)|Ramping (MW/h)|Tailwater (ft)", "axes-us");
    saw("2832", "cell-si");
    saw("100.00", "cell-us");
    saw("1000.0–1010.0 ft", "sketch-us");
    assertEquals(3000 / 28.316846592, Double.parseDouble(visit.observed().get("plan-us")), 1e-4);
  }

  @Test
  void aNameSwitchedOffInOneLegendLeavesEveryChart() {
    saw(Samples.MARKUP, "painted-without-history");
  }

  @Test
  void markupInANameStaysText() {
    saw(Samples.MARKUP, "title");
    saw(Samples.MARKUP, "heading");
    saw("0", "images");
  }

  @Test
  void aLongTableStartsShortAndSortsAndFiltersAllOfItsRows() {
    saw("15", "rows-at-first");
    // 257 x 7 = 2 x 600 + 599, the largest remainder.
    saw("P257|2013-03-09 04:17|59.90", "largest-row");
    saw("P599", "filtered-rows");
    saw("515", "rows-after-more");
  }

  @Test
  void aPhoneNeedsNoSidewaysScrolling() {
    saw("0", "phone-overflow");
    saw("true", "phone-charts-fit");
  }

  @Test
  void chartsAreRedrawnToFitThePaper() {
    saw("true", "print-charts-fit");
  }
}
