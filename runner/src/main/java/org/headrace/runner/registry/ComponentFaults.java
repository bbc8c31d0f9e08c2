package org.headrace.runner.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why a started bundle's components do not work. */
final class ComponentFaults {
  private ComponentFaults() {}

  static List<String> of(Bundle bundle, ServiceComponentRuntime runtime) {
    List<String> faults = new ArrayList<>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      String subject = Bundles.describe(bundle) + " has a component, " + component.name + ", that ";
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
          faults.add(
              subject
                  + "failed to activate ("
                  + rootCause(state.failure)
                  + "). Mend its constructor or activate method, or remove the jar.");
        } else if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
          String missing =
              Arrays.stream(state.unsatisfiedReferences)
                  .map(reference -> reference.name)
                  .collect(Collectors.joining(", "));
          faults.add(
              subject + "waits for a service (" + missing + "). Add the bundle that offers it.");
        }
      }
    }
    return faults;
  }

  /** The last cause in a printed stack trace. */
  private static String rootCause(@Nullable String trace) {
    String cause = "Caused by: ";
    List<String> lines = String.valueOf(trace).lines().toList();
    return lines.stream()
        .filter(line -> line.startsWith(cause))
        .map(line -> line.substring(cause.length()))
        .reduce(lines.get(0), (earlier, later) -> later);
  }
}
