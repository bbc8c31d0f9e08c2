package org.headrace.report.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void aSafeNameKeepsItsFileEvenWhenAnUnsafeOneComesFirst() {
    assertEquals(
        Map.of("a/b", "a_b-2", "a_b", "a_b", "horizon=8h", "horizon=8h"),
        FileNames.stems(List.of("a/b", "a_b", "horizon=8h")));
  }

  @Test
  void namesThatWindowsWouldConfuseAreChanged() {
    assertEquals(
        Map.of("history", "history", "History", "History-2", "nul", "_nul"),
        FileNames.stems(List.of("history", "History", "nul")));
  }

  @Test
  void longNamesAreCutAndStayDistinct() {
    String start = "x".repeat(300);
    assertEquals(
        List.of("x".repeat(60), "x".repeat(60) + "-2"),
        List.copyOf(FileNames.stems(List.of(start + "a", start + "b")).values()));
  }

  @Property(seed = "2")
  void anyNamesStayDistinctAndInsideTheFolder(
      @ForAll
          Set<
                  @Chars({'.', '/', '\\', 'a', 'A', '=', '_', '\0', ':', ' ', 'é', '-', '2'})
                  @StringLength(max = 4) String>
              names) {
    Path folder = Path.of("out", "series");
    Collection<String> stems = FileNames.stems(names).values();
    assertEquals(
        names.size(), stems.stream().map(stem -> stem.toLowerCase(Locale.ROOT)).distinct().count());
    for (String stem : stems) {
      assertEquals(folder, folder.resolve(stem).normalize().getParent());
      assertFalse(stem.matches("[-=.].*|.*[\\\\:].*"), stem);
    }
  }
}
