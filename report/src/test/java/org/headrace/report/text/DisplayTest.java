package org.headrace.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
  @ParameterizedTest
  @CsvSource({
    "m, ft, 3.280839895",
    "mm, in, 0.03937007874",
    "m3/s, kcfs, 0.03531466672",
    "km2, acre, 247.1053815",
    "hm3, kaf, 0.8107131938",
    "m/h, ft/h, 3.280839895",
    "m3/s/h, kcfs/h, 0.03531466672",
    "MW/(m3/s), MW/kcfs, 28.31684659",
    "MW per m3/s, MW per kcfs, 28.31684659",
    "m/(m3/s), ft/kcfs, 92.90304",
    "MWh, MWh, 1",
    "%, %, 1",
    "ms, ms, 1",
    "/MWh, /MWh, 1",
    "'', '', 1",
    "moves/day, moves/day, 1"
  })
  void metricUnitsAndTheirRatiosBecomeUsOnes(String metric, String us, double factor) {
    assertEquals(us, ShownUnit.us(metric).symbol());
    assertEquals(factor, ShownUnit.us(metric).factor(), factor * 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.004, 2, 0.00",
    "2.5, 0, 3",
    "1234.5, -3, 1230",
    "0.00123456, -2, 0.0012",
    "1.26e-9, -2, 1.3e-09",
    "NaN, 1, -"
  })
  void numbersShowTheDigitsAskedFor(double value, int decimals, String shown) {
    assertEquals(shown, Display.number(value, decimals));
  }
}
