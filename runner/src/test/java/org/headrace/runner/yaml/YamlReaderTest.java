package org.headrace.runner.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlReaderTest {
  static Node read(String text) {
    return YamlReader.read(text, line -> Source.of(Path.of("s.yaml"), line));
  }

  private static String refusal(String text) {
    return assertThrows(BadInputException.class, () -> read(text)).getMessage();
  }

  @Test
  void singleValuesStayAsWritten() {
    Node expected =
        Node.map().with("NO", "no").with("version", "1.10").with("at", "24:00").with("blank", "");
    assertEquals(expected, read("NO: no\nversion: 1.10\nat: 24:00\nblank:\n"));
  }

  @Test
  void aValueIsPlacedAtItsKeyInAWindowsFile() {
    Node study = read("\uFEFF# title\r\na: 1\r\nriver:\r\n\r\n  name: x\r\n");
    assertEquals("s.yaml:3", study.get("river").orElseThrow().source().toString());
    assertEquals(Set.of("a", "river"), study.entries().keySet());
  }

  @Test
  void noBreakSpacesLayOutAFileButStayInsideText() {
    String pasted = "a:\n\u00A0\u00A0b:\u00A0x\u00A0y\n";
    assertEquals(Node.map().with("a", Node.map().with("b", "x\u00A0y")), read(pasted));
  }

  @Test
  void ownKeysOverrideMergedOnes() {
    Node study = read("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\n");
    assertEquals(Node.map().with("x", "1").with("y", "3"), study.get("b").orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      a: 1~b: 2~a: 3                | s.yaml:3 | already given at s.yaml:1
      `a:~\tb: 1`                   | s.yaml:2 | tab
      a: 1~b: {max: 148,1 m}        | s.yaml:2 | '148,1 m' has a comma
      a: 1~file: {plant}.csv        | s.yaml:2 | Quote the path
      r: {file: data/{plant}.csv}   | s.yaml:1 | Quote the path
      file: "C:\\data\\x.csv"       | s.yaml:1 | backslash
      a: 1~---~b: 2                 | s.yaml:2 | second document
      a: *nowhere                   | s.yaml:1 | unknown anchor
      a: &self [*self]              | s.yaml:1 | unknown anchor
      a: 1~b: x\1y                  | s.yaml:2 | U+0001
      a: {x: 1~b: 2                 | s.yaml:2 | line 1 began
      `# nothing`                   | s.yaml:1 | empty
      """)
  void faultsAreNamedWithTheirLine(String text, String place, String cause) {
    String message = refusal(text.replace('~', '\n'));
    assertTrue(message.startsWith(place + ": ") && message.contains(cause), message);
  }

  @Test
  void nestingIsLimitedEvenThroughAliases() {
    assertEquals(Node.Shape.LIST, read("[".repeat(50) + "]".repeat(50)).shape());
    assertTrue(refusal("[".repeat(100_000)).contains("50 levels"));
    String open = "[".repeat(30);
    String close = "]".repeat(30);
    assertTrue(
        refusal("a: &a " + open + close + "\nb: " + open + "*a" + close).contains("50 levels"));
  }

  @Test
  void aliasesThatMultiplyAreRefused() {
    StringBuilder text = new StringBuilder("k0: &k0 [x]\n");
    for (int i = 1; i < 12; i++) {
      text.append("k" + i + ": &k" + i + " [" + ("*k" + (i - 1) + ", ").repeat(10) + "]\n");
    }
    assertTrue(refusal(text.toString()).contains("too many values"));
  }

  @Property(seed = "4", tries = 3000)
  void anyTextIsReadOrRefusedWithALine(
      @ForAll
          @Chars({
            'a', '1', ' ', '\n', '\t', ':', '-', ',', '[', ']', '{', '}', '&', '*', '"', '\\', 'U',
            '#', '?', '|', '<', '!', '%'
          })
          @StringLength(max = 20)
          String text) {
    try {
      assertEquals(read(text), read(text.replace("\n", "\r\n")));
    } catch (BadInputException e) {
      assertTrue(e.getMessage().matches("(?s)s\\.yaml:[1-9]\\d*: .*"), e.getMessage());
    }
  }
}
