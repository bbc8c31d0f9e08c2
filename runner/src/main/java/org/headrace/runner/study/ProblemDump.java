package org.headrace.runner.study;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headrace.api.BadInputException;
import org.headrace.api.Notes;
import org.headrace.api.solver.Problem;
import org.headrace.runner.qps.QpsWriter;
import org.jspecify.annotations.Nullable;

/** Writes the problems that {@code --dump-qp} asks for at once, so that a failed run keeps them. */
public final class ProblemDump {
  private static final Pattern REQUEST = Pattern.compile("(?:(.+):)?(\\d{1,9})");

  private final @Nullable String formulation;
  private final int interval;
  private final Path folder;
  private final Progress progress;
  private final Set<String> offering = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean written = new AtomicBoolean();

  /** Takes {@code [FORMULATION:]INTERVAL}, or null to write nothing. */
  public ProblemDump(@Nullable String request, Path folder, Progress progress) {
    Matcher parts = REQUEST.matcher(Objects.requireNonNullElse(request, "0"));
    if (!parts.matches()) {
      throw new BadInputException(
          "--dump-qp: found '" + request + "'. Expected [FORMULATION:]INTERVAL, as in linear:12.");
    }
    formulation = parts.group(1);
    interval = request == null ? -1 : Integer.parseInt(parts.group(2));
    this.folder = folder;
    this.progress = progress;
  }

  void offer(String name, int index, Problem problem) {
    if (interval < 0) {
      return;
    }
    offering.add(name);
    if (index != interval || (formulation != null && !formulation.equals(name))) {
      return;
    }
    String safe = name.replaceAll("[^\\w-]", "_");
    String stem = safe.equals(name) ? name : safe + "-" + InputFiles.hash(name).substring(0, 6);
    Path file = folder.resolve(stem + "-" + index + ".qps");
    try {
      StringWriter text = new StringWriter();
      QpsWriter.write(problem, text);
      WholeFiles.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written.set(true);
    progress.say("Wrote " + file);
  }

  void warnIfMissed(Notes notes) {
    if (interval >= 0 && !written.get()) {
      String known = offering.isEmpty() ? "none" : String.join(", ", new TreeSet<>(offering));
      notes.warn(
          "--dump-qp wrote nothing: the run had no such interval or formulation. Intervals count"
              + " from 0. Formulations that solve problems: "
              + known
              + ".");
    }
  }
}
