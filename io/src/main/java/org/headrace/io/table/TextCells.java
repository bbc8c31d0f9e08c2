package org.headrace.io.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.AbstractList;
import java.util.Arrays;
import org.headrace.io.text.Numbers;

/** A row's cells in one array, so that the millions of plain numbers in a file need no strings. */
final class TextCells extends AbstractList<String> {
  private final char[] text;
  private final int[] ends;

  private TextCells(char[] text, int[] ends) {
    this.text = text;
    this.ends = ends;
  }

  @Override
  public String get(int column) {
    return new String(text, start(column), ends[column] - start(column));
  }

  @Override
  public int size() {
    return ends.length;
  }

  /** See {@link Numbers#parsePlain}. */
  double plainNumber(int column, char mark) {
    return Numbers.parsePlain(text, start(column), ends[column], mark);
  }

  private int start(int column) {
    return column == 0 ? 0 : ends[column - 1];
  }

  /** Makes rows of the fields that FastCSV finds. */
  static final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
    /** As many as a spreadsheet has columns. */
    private static final int MOST_CELLS = 16_384;

    private static final int LONGEST_ROW = 1_000_000;

    private final int[] ends = new int[MOST_CELLS];
    private char[] text = new char[256];
    private int length;
    private int cells;

    @Override
    protected void handleBegin(long line) {
      length = 0;
      cells = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int count, boolean quoted) {
      if (cells == MOST_CELLS || length + count > LONGEST_ROW) {
        throw new CsvParseException("line " + getStartingLineNumber() + " is too long to be a row");
      }
      if (length + count > text.length) {
        text = Arrays.copyOf(text, 2 * (length + count));
      }
      System.arraycopy(buffer, offset, text, length, count);
      length += count;
      ends[cells++] = length;
    }

    @Override
    protected Row buildRecord() {
      return new Row(
          (int) getStartingLineNumber(),
          new TextCells(Arrays.copyOf(text, length), Arrays.copyOf(ends, cells)));
    }
  }
}
