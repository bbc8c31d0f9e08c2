package org.headrace.model.store;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.headrace.api.host.ModelReader;
import org.headrace.api.model.Models;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Type;
import org.headrace.api.series.Period;
import org.headrace.api.study.StudyContext;
import org.osgi.service.component.annotations.Component;

/** Reads the {@code calibration} and {@code models} keys of a study. */
@Component(service = ModelReader.class)
public final class ModelKeys implements ModelReader {
  static final Option<Period> CALIBRATION =
      Option.of(
          "calibration", Type.period(), "The period of the records that models are fitted to.");
  static final Option<Node> MODELS =
      Option.of(
          "models",
          Type.free("the path of a model file, or its content"),
          "Saved or given models, used in place of fitting.");

  @Override
  public List<Option<?>> options() {
    return List.of(CALIBRATION, MODELS);
  }

  @Override
  public Models read(StudyContext context, Consumer<Path> opened) {
    ModelFile given =
        context
            .settings()
            .find(MODELS)
            .map(
                node ->
                    node.shape() == Node.Shape.TEXT
                        ? context.readDocument(node.source().resolve(node.text()))
                        : node)
            .map(content -> ModelFile.read(content, context.river(), context.services()))
            .orElse(ModelFile.EMPTY);
    return new ModelStore(context, given);
  }
}
