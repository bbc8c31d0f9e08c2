package org.headrace.report.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Turns users' names into file names that stay distinct, and inside their folder, on any system.
 */
public final class FileNames {
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N} ._+=,()%-]|^[ .+=-]|[ .]$");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?", Pattern.CASE_INSENSITIVE);

  /** In characters: at four bytes each, within the 255 bytes that file systems allow. */
  private static final int LONGEST = 60;

  private FileNames() {}

  /** The file name, less its extension, for each name. A name that is already safe is kept. */
  public static Map<String, String> stems(Collection<String> names) {
    Map<String, String> stems = new LinkedHashMap<>();
    names.forEach(name -> stems.put(name, safe(name)));
    Set<String> taken = new HashSet<>();
    List<String> changed = new ArrayList<>();
    stems.forEach(
        (name, stem) -> {
          if (!stem.equals(name) || !taken.add(folded(stem))) {
            changed.add(name);
          }
        });
    for (String name : changed) {
      String stem = safe(name);
      for (int copy = 2; !taken.add(folded(stem)); copy++) {
        stem = safe(name) + "-" + copy;
      }
      stems.put(name, stem);
    }
    return stems;
  }

  private static String safe(String name) {
    int kept = Math.min(LONGEST, name.codePointCount(0, name.length()));
    String stem =
        UNSAFE.matcher(name.substring(0, name.offsetByCodePoints(0, kept))).replaceAll("_");
    if (stem.isEmpty() || WINDOWS_DEVICE.matcher(stem).matches()) {
      stem = "_" + stem;
    }
    try {
      return Path.of(stem).toString();
    } catch (InvalidPathException e) {
      // Under the C locale, Java can name files in ASCII only.
      return Normalizer.normalize(stem, Normalizer.Form.NFD)
          .replaceAll("\\p{M}", "")
          .replaceAll("\\P{ASCII}", "_");
    }
  }

  /** Windows and macOS take names that differ only in case for one file. */
  private static String folded(String stem) {
    return Normalizer.normalize(stem, Normalizer.Form.NFC)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT);
  }
}
