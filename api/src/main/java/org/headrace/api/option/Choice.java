package org.headrace.api.option;

/** A service that a study chose, with the options given to it. */
public final class Choice<S extends Service> {
  private final S service;
  private final Settings settings;

  private Choice(S service, Settings settings) {
    this.service = service;
    this.settings = settings;
  }

  /** Reads {@code NAME} or {@code {use: NAME, OPTION: VALUE}}. */
  public static <S extends Service> Choice<S> read(Class<S> kind, Node node, Services services) {
    boolean withOptions = node.shape() == Node.Shape.MAP;
    Node name =
        withOptions
            ? node.get("use")
                .orElseThrow(
                    () ->
                        node.source()
                            .error("missing key 'use'. Write NAME, or {use: NAME, OPTION: VALUE}."))
            : node;
    S service = services.get(kind, name.text(), name.source());
    Node options = withOptions ? node.without("use") : Node.map().at(node.source());
    return new Choice<>(service, Settings.read(service.options(), options, services));
  }

  public S service() {
    return service;
  }

  public Settings settings() {
    return settings;
  }

  public String name() {
    return service.name();
  }
}
