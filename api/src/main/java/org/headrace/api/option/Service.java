package org.headrace.api.option;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A named, stateless factory that a study file can choose. Register it under the interface of its
 * extension point; it must be safe to call from several threads.
 */
@ConsumerType
public interface Service {
  /** The name in study files: lower case, with hyphens. */
  String name();

  /** One sentence for {@code headrace plugins}. */
  String summary();

  /** The keys that may stand beside {@code use}. */
  default List<Option<?>> options() {
    return List.of();
  }
}
