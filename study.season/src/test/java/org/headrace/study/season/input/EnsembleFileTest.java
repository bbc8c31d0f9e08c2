package org.headrace.study.season.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.headrace.api.BadInputException;
import org.headrace.api.inflow.MonthlyFlows;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;
import org.headrace.testkit.TestNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleFileTest {
  private static final String HEADER = "member,month,A.inflow [m3/s]\n";

  private static MonthlyFlows read(String text) {
    River river = River.of("river", List.of(Plant.builder("A").build()));
    return EnsembleFile.read(Path.of("years.csv"), text, river, new TestNotes()).inflow();
  }

  @Test
  void skippedMonthsAndBlanksAreGapsAndUnitsAreConverted() {
    MonthlyFlows flows =
        read("member,month,A.inflow [l/s]\nx,11,1000\nx,12,\nx,2,3000\ny,3,4000\n");
    assertEquals(
        MonthlyFlows.of(Month.NOVEMBER, new double[] {1, Double.NaN, Double.NaN, 3, 4}), flows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,13,5|years.csv:2: '13' is not a month",
        "1,4,wet|years.csv:2: 'wet' is not a flow",
        "1,4,5,6|years.csv:2: found 4 values",
        "1,4,5;1,4,6|years.csv:3: member '1' is given again",
        "1,4,5;2,4,6;1,5,7|years.csv:4: member '1' is given again"
      })
  void aBadRowIsRefusedAtItsLine(String rows, String expected) {
    String message =
        assertThrows(BadInputException.class, () -> read(HEADER + rows.replace(';', '\n')))
            .getMessage();
    assertTrue(message.startsWith(expected), message);
  }

  @Property(seed = "7", tries = 50)
  void flowsReadBackAsWritten(
      @ForAll @Size(min = 1, max = 40) List<Double> flows, @ForAll Month first) {
    StringBuilder text = new StringBuilder(HEADER);
    for (int i = 0; i < flows.size(); i++) {
      text.append(i / 12)
          .append(',')
          .append(first.plus(i).getValue())
          .append(',')
          .append(flows.get(i))
          .append('\n');
    }
    assertEquals(
        MonthlyFlows.of(first, flows.stream().mapToDouble(flow -> flow).toArray()),
        read(text.toString()));
  }

  @Property(seed = "7", tries = 200)
  void anyTextIsReadOrRefusedWithTheFilesName(
      @ForAll @net.jqwik.api.constraints.Chars({'1', '4', ',', '"', '\n', '.', 'e', '-'})
          String rows) {
    try {
      assertTrue(read(HEADER + rows).months() > 0);
    } catch (BadInputException e) {
      assertTrue(e.getMessage().startsWith("years.csv"), e.getMessage());
    }
  }
}
