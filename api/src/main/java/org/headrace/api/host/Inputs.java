package org.headrace.api.host;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.headrace.api.option.Option;
import org.headrace.api.study.StudyContext;
import org.osgi.annotation.versioning.ProviderType;

/** Reads one shared input of a study: its river, its records or its models. */
@ProviderType
public interface Inputs<T> {
  /** The keys that it adds to a study. */
  List<Option<?>> options();

  /**
   * Reads the input from {@link StudyContext#settings}, telling {@code opened} of each file that it
   * reads itself.
   */
  T read(StudyContext context, Consumer<Path> opened);
}
