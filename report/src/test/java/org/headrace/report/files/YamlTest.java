package org.headrace.report.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.headrace.api.option.Node;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

class YamlTest {
  /** Every value as text, as in a study file. */
  private static Object read(Node tree) {
    return new Load(LoadSettings.builder().setSchema(new FailsafeSchema()).build())
        .loadFromString(Yaml.text(tree));
  }

  @Test
  void shortListsAndMapsStayOnOneLine() {
    Node tailrace =
        Node.map()
            .with("use", "table")
            .with("flows", Node.list(0, 1500.5))
            .with("datum", Node.map().with("level", "12 m"));
    assertEquals(
        """
        GCL:
          use: table
          flows: [0, 1500.5]
          datum: {level: 12 m}
        """,
        Yaml.text(Node.map().with("GCL", tailrace)));
  }

  @Property(seed = "3")
  void numbersReadBackBitForBit(@ForAll long seed) {
    double[] numbers = new Random(seed).longs(30).mapToDouble(Double::longBitsToDouble).toArray();
    List<?> read = (List<?>) read(Node.list(numbers));
    assertArrayEquals(
        numbers, read.stream().mapToDouble(text -> Double.parseDouble((String) text)).toArray());
  }

  @Property(seed = "4", tries = 300)
  void anyTextReadsBackAsKeyAndAsValue(@ForAll("awkward") String text) {
    Node tree =
        Node.map().with(text, Node.list(List.of(Node.of(text), Node.map().with(text, text))));
    assertEquals(Map.of(text, List.of(text, Map.of(text, text))), read(tree));
  }

  @Provide
  Arbitrary<String> awkward() {
    return Arbitraries.oneOf(
        Arbitraries.of("null", "~", "<<", "---", "a: b", "a #b", "word ".repeat(40)),
        Arbitraries.strings()
            .withChars(" \n\t\r:#-?*&!|>'\"%@`,[]{}\\aé\u0001\u0085\u2028\ufeff")
            .ofMaxLength(6));
  }
}
