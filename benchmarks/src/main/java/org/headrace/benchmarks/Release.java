package org.headrace.benchmarks;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An installation of Headrace: this checkout's, or that of release 1 to compare with. */
record Release(Path home) {
  static final Release NOW = new Release(Path.of("dist/target/headrace"));

  /** The {@code run} script builds it, and names it in the environment. */
  static Release first() throws IOException {
    String home = System.getenv("HEADRACE_RELEASE_1");
    if (home == null || !Files.isRegularFile(Path.of(home, "headrace"))) {
      throw new IOException("HEADRACE_RELEASE_1 names no installation of release 1");
    }
    return new Release(Path.of(home));
  }

  Launch launch(List<String> arguments) throws IOException, InterruptedException {
    try (Scratch out = new Scratch()) {
      List<String> command = new ArrayList<>(List.of("sh", home.resolve("headrace").toString()));
      command.addAll(arguments);
      if (arguments.get(0).equals("run")) {
        command.addAll(List.of("--out", out.folder.resolve("out").toString()));
      }
      return Launch.of(command, out.folder);
    }
  }

  /** Its own {@code sparse} on its own API, loaded into this JVM beside any other release's. */
  Bench bench() throws IOException {
    List<Path> jars = new ArrayList<>();
    try (Stream<Path> bundles = Files.list(home.resolve("bundles"))) {
      bundles.forEach(jars::add);
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      jars.add(Path.of(entry));
    }
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    ClassLoader shared =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return Stream.<Class<?>>of(Bench.class, Timed.class)
                .filter(type -> type.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new ClassNotFoundException(name));
          }
        };
    try {
      return new URLClassLoader(urls, shared)
          .loadClass(SparseBench.class.getName())
          .asSubclass(Bench.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException("cannot load the solver of " + home, e);
    }
  }
}
