package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.headrace.api.series.SeriesFormat;
import org.headrace.testkit.SeriesFormatContract;
import org.junit.jupiter.api.Test;

class MyFormatTest extends SeriesFormatContract {
  @Override
  protected SeriesFormat format() {
    return new MyFormat();
  }

  @Override
  protected byte[] sample() {
    return """
        GAUGE outflow cfs
        2025-03-18T00:00:00Z 1000
        2025-03-18T01:00:00Z ---
        """
        .getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void aGapIsAMissingValue() throws IOException {
    assertArrayEquals(new double[] {1000, Double.NaN}, read(sample()).get(0).values());
  }
}
