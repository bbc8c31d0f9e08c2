package org.headrace.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** The bundles in a Felix with no launcher. It shares the test's copy of the API. */
record PlainFelix(Framework framework) {
  static PlainFelix start(Path storage) throws BundleException, IOException {
    Framework framework =
        new FrameworkFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    "org.slf4j;org.slf4j.spi;org.slf4j.helpers;org.slf4j.event;version=2.0.20",
                    Constants.FRAMEWORK_BUNDLE_PARENT,
                    Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK,
                    Constants.FRAMEWORK_BOOTDELEGATION,
                    "org.headrace.api,org.headrace.api.*",
                    "felix.service.urlhandlers",
                    "false"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> jars = Files.list(Cli.HOME.resolve("bundles"))) {
      for (Path jar : jars.toList()) {
        bundles.add(
            framework.getBundleContext().installBundle("reference:" + jar.toFile().toURI()));
      }
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    return new PlainFelix(framework);
  }

  /** Every service that is of this type. */
  <T> List<T> services(Class<T> type) {
    return Stream.of(framework.getBundleContext().getBundles())
        .flatMap(bundle -> Stream.ofNullable(bundle.getRegisteredServices()).flatMap(Stream::of))
        .map(offer -> (Object) framework.getBundleContext().getService(offer))
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(0);
  }
}
