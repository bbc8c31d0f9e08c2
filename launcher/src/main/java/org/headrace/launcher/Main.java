package org.headrace.launcher;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The {@code headrace} command. It reads {@code --plugins} and leaves the rest to the runner. */
public final class Main {
  private static final String PLUGINS = "--plugins";
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) throws URISyntaxException {
    PrintWriter out = writer(FileDescriptor.out);
    PrintWriter err = writer(FileDescriptor.err);
    int status;
    try {
      status = launch(args, out, err);
    } catch (IllegalArgumentException e) {
      err.println("error: " + e.getMessage());
      status = BAD_INPUT;
    } catch (IOException e) {
      err.println("error: cannot start: " + e.getMessage());
      status = FAILED;
    }
    out.flush();
    err.flush();
    System.exit(status);
  }

  private static int launch(String[] args, PrintWriter out, PrintWriter err)
      throws IOException, URISyntaxException {
    List<Path> plugins = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      if (args[i].equals(PLUGINS) && i + 1 < args.length) {
        plugins.add(Path.of(args[++i]));
      } else if (args[i].startsWith(PLUGINS + "=")) {
        plugins.add(Path.of(args[i].substring(PLUGINS.length() + 1)));
      } else {
        rest.add(args[i]);
      }
    }
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path home = jar.resolveSibling("..").normalize();
    // Not closed: the process is about to end, and its exit removes the framework's files.
    return Headrace.start(home, plugins).execute(out, err, rest.toArray(String[]::new));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    Writer text = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(text), true);
  }
}
