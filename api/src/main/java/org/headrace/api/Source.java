package org.headrace.api;

import java.nio.file.Path;
import java.util.Collection;

/** Where a value was written, for messages and for paths that are relative to it. */
public final class Source {
  /** For values made by a program. Paths are relative to the working folder. */
  public static final Source NONE = new Source("", Path.of(""));

  private final String place;
  private final Path folder;

  private Source(String place, Path folder) {
    this.place = place;
    this.folder = folder;
  }

  /** A file as a whole. */
  public static Source of(Path file) {
    return new Source(file.toString(), file.resolveSibling(""));
  }

  /** A line of a file, counted from 1. */
  public static Source of(Path file, int line) {
    return new Source(file + ":" + line, file.resolveSibling(""));
  }

  /** A place outside any file, such as a command-line flag. */
  public static Source named(String place, Path folder) {
    return new Source(place, folder);
  }

  /** The path that {@code written} means at this place. */
  public Path resolve(String written) {
    return folder.resolve(written);
  }

  /** An error at this place, for the caller to throw. */
  public BadInputException error(String cause) {
    return new BadInputException(place.isEmpty() ? cause : place + ": " + cause);
  }

  /** An error for a name that is not among {@code known}; it suggests the nearest and lists all. */
  public BadInputException unknown(String what, String name, Collection<String> known) {
    String hint = Spelling.nearest(name, known).map(n -> " Did you mean '" + n + "'?").orElse("");
    String list = known.isEmpty() ? "none" : String.join(", ", known);
    return error("unknown " + what + " '" + name + "'." + hint + " Known: " + list + ".");
  }

  @Override
  public String toString() {
    return place;
  }
}
