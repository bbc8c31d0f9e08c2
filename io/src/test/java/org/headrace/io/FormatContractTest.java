package org.headrace.io;

import static org.headrace.io.TestStudy.assertHas;
import static org.headrace.io.TestStudy.second;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.headrace.api.BadInputException;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.SeriesFormat;
import org.headrace.io.format.CsvFormat;
import org.headrace.io.format.CwmsFormat;
import org.headrace.io.format.DartFormat;
import org.headrace.io.format.DataqueryFormat;
import org.headrace.io.format.PiXmlFormat;
import org.headrace.io.format.RdbFormat;
import org.headrace.io.format.XlsxFormat;
import org.headrace.testkit.SeriesFormatContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class FormatContractTest {
  private abstract static class BuiltIn extends SeriesFormatContract {
    private final SeriesFormat format;
    private final byte[] sample;

    BuiltIn(SeriesFormat format, byte[] sample) {
      this.format = format;
      this.sample = sample;
    }

    BuiltIn(SeriesFormat format, String sample) {
      this(format, sample.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected SeriesFormat format() {
      return format;
    }

    @Override
    protected byte[] sample() {
      return sample;
    }

    @Test
    void itsSampleIsReadAsWritten() throws IOException {
      RawSeries column = read(sample).get(0);
      long first = second("2024-01-30T00:00Z");
      assertArrayEquals(new long[] {first, first + 86_400, first + 2 * 86_400}, column.seconds());
      assertArrayEquals(new double[] {12.5, Double.NaN, 7}, column.values());
    }

    @Test
    void aFileWithAWrongByteIsReadOrRefusedByName() {
      Random random = new Random(1);
      int refused = 0;
      for (int trial = 0; trial < 100; trial++) {
        byte[] bytes = sample.clone();
        bytes[random.nextInt(bytes.length)] =
            trial % 2 == 0 ? (byte) random.nextInt() : sample[random.nextInt(bytes.length)];
        try {
          Read.of(bytes, "");
        } catch (BadInputException e) {
          assertHas(e.getMessage(), ".in:");
          refused++;
        }
      }
      assertTrue(refused > 0);
    }
  }

  @Nested
  class Csv extends BuiltIn {
    Csv() {
      super(new CsvFormat(), "time,flow [m3/s]\n2024-01-30,12.5\n2024-01-31,\n2024-02-01,7\n");
    }
  }

  @Nested
  class Dataquery extends BuiltIn {
    Dataquery() {
      super(
          new DataqueryFormat(),
          "Date Time,A.Flow-Out.Ave.~1Day.1Day.CBT-REV [kcfs]\n30-Jan-2024 00:00,12.500\n31-Jan-2024 00:00,\n01-Feb-2024 00:00,7.000\n");
    }
  }

  @Nested
  class Dart extends BuiltIn {
    Dart() {
      super(
          new DartFormat(),
          "Project,Date,Outflow (kcfs)\nA,2024-01-30,12.50\nA,2024-01-31,\nA,2024-02-01,7.00\nNotes:\n");
    }
  }

  @Nested
  class Rdb extends BuiltIn {
    Rdb() {
      super(
          new RdbFormat(),
          Exports.rdb(
              "2024-01-30 00:00|UTC|12.5|A",
              "2024-01-31 00:00|UTC|Eqp|P",
              "2024-02-01 00:00|UTC|7|A"));
    }
  }

  @Nested
  class PiXml extends BuiltIn {
    PiXml() {
      super(
          new PiXmlFormat(),
          Exports.pi(
              "",
              "mean",
              "2024-01-30 00:00:00 12.5 0",
              "2024-01-31 00:00:00 -77 9",
              "2024-02-01 00:00:00 7 0"));
    }
  }

  @Nested
  class Cwms extends BuiltIn {
    Cwms() {
      super(
          new CwmsFormat(),
          Exports.cwms(
              "A", "[1706572800000, 12.5, 0], [1706659200000, null, 5], [1706745600000, 7, 0]"));
    }
  }

  @Nested
  class Xlsx extends BuiltIn {
    Xlsx() {
      super(new XlsxFormat(), Exports.xlsx("time,flow [m3/s]\n@45321,12.5\n@45322\n@45323,7"));
    }
  }
}
