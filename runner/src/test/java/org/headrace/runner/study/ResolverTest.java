package org.headrace.runner.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.headrace.api.Source;
import org.headrace.api.option.Node;
import org.headrace.api.option.Option;
import org.headrace.api.option.Service;
import org.headrace.api.option.Settings;
import org.headrace.api.option.Type;
import org.headrace.runner.yaml.YamlReader;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private record Named(String name, String summary, List<Option<?>> options) implements Service {}

  @Test
  void aFormulationTakesTheStudysDefaultsBeforeTheBuiltInOnes() {
    Service solver = new Named("s", "", List.of(Option.of("gap", Type.number(), "").orElse("0.1")));
    Type<Settings> formulation =
        Type.group(
            List.of(
                Option.of("horizon", Type.text(), "").orElse("4 h"),
                Option.of("solver", Type.service(Service.class), "").orElse("s")));
    List<Option<?>> keys =
        List.of(
            Option.of("defaults", formulation, ""),
            Option.of("formulations", Type.named(formulation), ""));

    Node resolved =
        new Resolver(TestServices.of(solver))
            .group(
                keys,
                read("{defaults: {horizon: 8 h}, formulations: {a: {}, b: {horizon: 1 h}}}"),
                Node.map());

    assertEquals(
        read("{a: {horizon: 8 h, solver: &s {use: s, gap: 0.1}}, b: {horizon: 1 h, solver: *s}}"),
        resolved.get("formulations").orElseThrow());
  }

  private static Node read(String yaml) {
    return YamlReader.read(yaml, line -> Source.NONE);
  }
}
