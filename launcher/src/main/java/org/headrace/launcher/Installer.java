package org.headrace.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Installs and starts jars. Each one that fails is left out, and a {@link BundleException} that
 * names the jar and the cure is registered as a service, for the runner to show.
 */
final class Installer {
  private final BundleContext context;
  private final List<String> faults = new ArrayList<>();

  Installer(BundleContext context) {
    this.context = context;
  }

  /** The jars of each folder by name, each once. */
  static List<Path> jarsIn(List<Path> folders) throws IOException {
    Set<Path> jars = new LinkedHashSet<>();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException(folder + ": no such folder. Expected a folder of jars.");
      }
      try (Stream<Path> files = Files.list(folder.toRealPath())) {
        files
            .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
            .sorted()
            .forEach(jars::add);
      }
    }
    return List.copyOf(jars);
  }

  List<String> faults() {
    return faults;
  }

  /** Installs them all before it starts any, as they may need each other. */
  void install(List<Path> jars) {
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        if (isBundle(jar)) {
          installed.put(jar, context.installBundle("reference:" + jar.toFile().toURI()));
        } else {
          fault(
              jar,
              "is a plain jar, not an OSGi bundle. Build a plugin with bnd, as in"
                  + " 'headrace new plugin', and embed a library in the plugin that needs it.");
        }
      } catch (IOException e) {
        fault(jar, "is not a readable jar (" + e.getMessage() + "). Copy or build it again.");
      } catch (BundleException e) {
        fault(jar, Diagnosis.ofInstall(e));
      }
    }
    installed.forEach(this::start);
  }

  private static boolean isBundle(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null;
    }
  }

  private void start(Path jar, Bundle bundle) {
    try {
      if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
    } catch (BundleException e) {
      fault(jar, Diagnosis.ofStart(bundle, e, context));
    }
  }

  private void fault(Path jar, String cause) {
    String message = jar + " " + cause;
    faults.add(message);
    context.registerService(BundleException.class, new BundleException(message), null);
  }
}
