package org.headrace.model.hpf;

import java.util.List;
import org.headrace.api.Dimension;
import org.headrace.api.model.Hpf;
import org.headrace.api.model.HpfFactory;
import org.headrace.api.option.Node;
import org.headrace.testkit.HpfContract;
import org.junit.jupiter.api.Nested;

class BuiltInHpfsTest {
  @Nested
  class ConstantEfficiency extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new ConstantEfficiencyFactory();
    }
  }

  @Nested
  class ConstantProductivity extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new ConstantProductivityFactory();
    }
  }

  @Nested
  class Smooth extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new SmoothFactory();
    }
  }

  @Nested
  class Local extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new LocalFactory();
    }
  }

  @Nested
  class Triangles extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new TrianglesFactory();
    }
  }

  @Nested
  class WicketGate extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new WicketGateFactory();
    }
  }

  @Nested
  class EfficiencyTable extends HpfContract {
    @Override
    protected HpfFactory factory() {
      return new EfficiencyTableFactory();
    }

    @Override
    protected Hpf model() {
      return load(
          Node.map()
              .with("units", 3)
              .with("flow", Node.list(new double[] {100, 400, 550, 750}, Dimension.FLOW))
              .with("head", Node.list(new double[] {45, 55}, Dimension.LENGTH))
              .with(
                  "efficiency",
                  Node.list(
                      List.of(
                          Node.list(0.7, 0.72),
                          Node.list(0.88, 0.89),
                          Node.list(0.9, 0.91),
                          Node.list(0.87, 0.89)))));
    }
  }
}
