package org.headrace.runner.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.headrace.api.BadInputException;

/** The SHA-256 of each file that a study read, by its path from the study's folder. */
final class InputFiles {
  private final Path folder;
  private final String studyName;
  private final Watchlist watched;
  private final Map<String, String> hashes = new ConcurrentSkipListMap<>();

  InputFiles(Path study, Watchlist watched) {
    this.watched = watched;
    folder = study.toAbsolutePath().resolveSibling("");
    studyName = String.valueOf(study.getFileName());
  }

  String studyName() {
    return studyName;
  }

  void watch(Path file) {
    watched.add(file);
  }

  /** Records a file that is about to be read. One that is missing is left for its reader. */
  void opened(Path file) {
    watch(file);
    if (Files.isRegularFile(file)) {
      hashes.computeIfAbsent(name(file), unused -> hash(file));
    }
  }

  String name(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    boolean related = Objects.equals(absolute.getRoot(), folder.getRoot());
    Path path = related ? folder.normalize().relativize(absolute) : absolute;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  Map<String, String> hashes() {
    return new TreeMap<>(hashes);
  }

  /** Whether the file of this name has this hash now. If so, it counts as read. */
  boolean confirm(String name, String hash) {
    Path file = folder.resolve(name);
    watch(file);
    if (!hashes.containsKey(name) && Files.isRegularFile(file) && hash(file).equals(hash)) {
      hashes.put(name, hash);
    }
    return hash.equals(hashes.get(name));
  }

  static String hash(Path file) {
    MessageDigest digest = sha256();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] block = new byte[1 << 16];
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        digest.update(block, 0, count);
      }
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read. Check its permissions.", e);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  static String hash(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
