package org.headrace.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.headrace.api.host.RiverReader;
import org.headrace.api.option.Option;
import org.headrace.api.river.River;
import org.headrace.api.study.StudyContext;
import org.headrace.io.river.RiverKeys;
import org.headrace.io.river.RiverLoader;
import org.osgi.service.component.annotations.Component;

/** Reads the river of a study. */
@Component
public final class RiverInput implements RiverReader {
  @Override
  public List<Option<?>> options() {
    return List.of(RiverKeys.RIVER);
  }

  @Override
  public River read(StudyContext context, Consumer<Path> opened) {
    return new RiverLoader(context).load();
  }
}
