package org.headrace.testkit;

import java.util.Comparator;
import java.util.List;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.headrace.api.option.Service;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;

/** Services for a test that runs without a framework. */
public final class TestServices implements Services {
  private final List<Service> installed;

  private TestServices(List<Service> installed) {
    this.installed = installed;
  }

  public static TestServices of(Service... services) {
    return new TestServices(List.of(services));
  }

  /** A service's settings, from keys and values in turn, written as in a study file. */
  public Settings settings(Service service, String... keysAndValues) {
    Node map = Node.map();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map = map.with(keysAndValues[i], keysAndValues[i + 1]);
    }
    return Settings.read(service.options(), map, this);
  }

  @Override
  public <S extends Service> List<S> all(Class<S> kind) {
    return installed.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .sorted(Comparator.comparing(Service::name))
        .toList();
  }

  @Override
  public <S extends Service> S get(Class<S> kind, String name, Source where) {
    List<S> known = all(kind);
    return known.stream()
        .filter(service -> service.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> where.unknown("service", name, known.stream().map(Service::name).toList()));
  }
}
