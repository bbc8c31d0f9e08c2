package org.headrace.runner.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.BadInputException;

/** Share {@code index} of {@code count}, counted from 1. Cases are dealt out in turn. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);
  private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. */
  public static Shard parse(String written) {
    Matcher parts = WRITTEN.matcher(written);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard: found '" + written + "'. Expected I/N with I from 1 to N, as in 3/8.");
  }

  /** The shard, of {@code count}, that runs the case at a position counted from 0. */
  static Shard of(int position, int count) {
    return new Shard(position % count + 1, count);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
