package org.headrace.api.inflow;

import java.time.Month;
import java.util.List;
import org.headrace.api.BadInputException;
import org.osgi.annotation.versioning.ConsumerType;

/** Draws equally likely replicates of monthly inflow. Immutable, so that runs can share it. */
@ConsumerType
public interface InflowModel {
  /**
   * Draws replicates without gaps, for the sites of the record in their order. The same arguments
   * give the same replicates.
   *
   * @param count how many are wanted; a model that has only so many to give returns those
   * @throws BadInputException if it has none of this length
   */
  List<MonthlyFlows> draw(Month first, int months, int count, long seed);

  /**
   * Draws the months that follow those observed. A model with memory overrides this to forecast
   * from them; by default they are the later months of what {@link #draw} gives.
   */
  default List<MonthlyFlows> drawAfter(MonthlyFlows observed, int months, int count, long seed) {
    int end = observed.months() + months;
    return draw(observed.month(0), end, count, seed).stream()
        .map(replicate -> replicate.slice(observed.months(), end))
        .toList();
  }
}
