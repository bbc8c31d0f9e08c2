package org.headrace.control.level;

import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.testkit.RegulatorContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class TunedPi extends RegulatorContract {
    @Override
    protected Regulator regulator(Waterway waterway) {
      return Regulators.make(new PiFactory(), waterway, "trials", "1500");
    }
  }

  @Nested
  class BlindMpc extends RegulatorContract {
    @Override
    protected Regulator regulator(Waterway waterway) {
      return Regulators.make(
          new MpcFactory(), waterway, "horizon", "1 h", "disturbances", "unknown");
    }
  }

  @Nested
  class FullDeadBand extends RegulatorContract {
    @Override
    protected Regulator regulator(Waterway waterway) {
      return Regulators.make(new MpcFactory(), waterway, "horizon", "24 min", "moves", "dead-band");
    }
  }

  @Nested
  class HeuristicC extends RegulatorContract {
    @Override
    protected Regulator regulator(Waterway waterway) {
      return Regulators.make(
          new MpcFactory(),
          waterway,
          "horizon",
          "36 min",
          "moves",
          "heuristic-c",
          "disturbances",
          "anticipated");
    }
  }
}
