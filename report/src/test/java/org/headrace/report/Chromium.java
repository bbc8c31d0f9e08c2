package org.headrace.report;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens a report in headless Chromium, where {@code reader.html} uses it as a reader would. */
final class Chromium {
  private static final List<String> COMMANDS =
      List.of("chromium", "chromium-browser", "google-chrome");
  private static final Pattern OBSERVATION = Pattern.compile("\"observed (\\S+) (.*)\", source: ");

  /** What the reader saw, by name, and every other line of the browser's console. */
  record Visit(Map<String, String> observed, List<String> console) {}

  private Chromium() {}

  static Optional<Path> find() {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> COMMANDS.stream().map(command -> Path.of(folder, command)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Visit visit(Path browser, Path folder) throws IOException, InterruptedException {
    Path reader = folder.resolve("reader.html");
    try (InputStream in = Chromium.class.getResourceAsStream("reader.html")) {
      Files.copy(in, reader);
    }
    Path log = folder.resolve("chromium.log");
    ProcessBuilder command =
        new ProcessBuilder(
                browser.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--allow-file-access-from-files",
                "--enable-logging=stderr",
                "--window-size=1300,900",
                "--virtual-time-budget=60000",
                "--dump-dom",
                reader.toUri().toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    // Far from the report's zone, to show that the browser's own plays no part.
    command.environment().put("TZ", "Asia/Kolkata");
    Process process = command.start();
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException("Chromium did not finish:\n" + Files.readString(log));
    }
    Visit visit = new Visit(new HashMap<>(), new ArrayList<>());
    for (String line : Files.readAllLines(log)) {
      Matcher observation = OBSERVATION.matcher(line);
      if (observation.find()) {
        visit.observed.put(observation.group(1), observation.group(2));
      } else if (line.contains(":CONSOLE")) {
        visit.console.add(line);
      }
    }
    return visit;
  }
}
