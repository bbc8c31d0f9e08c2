package org.headrace.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.io.text.Numbers;

/** The cells of one line of a file, counted from 1. */
public record Row(int line, List<String> cells) {
  /** A cell without the space around it; empty beyond the end of the row. */
  public String cell(int column) {
    if (column >= cells.size()) {
      return "";
    }
    String text = cells.get(column);
    return (text.indexOf('\u00a0') < 0 ? text : text.replace('\u00a0', ' ')).strip();
  }

  public int size() {
    return cells.size();
  }

  /** Whether the row holds nothing, or only a comment. */
  boolean isBlank() {
    for (int column = 0; column < size(); column++) {
      if (!cell(column).isEmpty()) {
        return cell(column).startsWith("#") && column == 0 && cell(column).length() > 1;
      }
    }
    return true;
  }

  long filled() {
    return IntStream.range(0, size()).filter(column -> !cell(column).isEmpty()).count();
  }

  boolean hasLetter() {
    return cells.stream().flatMapToInt(String::codePoints).anyMatch(Character::isLetter);
  }

  boolean hasNumber() {
    return IntStream.range(0, size()).anyMatch(column -> Numbers.isNumber(cell(column)));
  }
}
