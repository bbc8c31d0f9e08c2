package org.headrace.api.option;

import java.util.List;
import org.headrace.api.BadInputException;
import org.headrace.api.Source;
import org.osgi.annotation.versioning.ProviderType;

/** The installed services. */
@ProviderType
public interface Services {
  /** Every service of a kind, sorted by name. */
  <S extends Service> List<S> all(Class<S> kind);

  /**
   * The service of this kind and name.
   *
   * @throws BadInputException at {@code where}, naming what is installed, if there is none
   */
  <S extends Service> S get(Class<S> kind, String name, Source where);
}
