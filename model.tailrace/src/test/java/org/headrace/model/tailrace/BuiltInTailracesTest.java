package org.headrace.model.tailrace;

import org.headrace.api.model.TailraceFactory;
import org.headrace.api.option.Settings;
import org.headrace.testkit.TailraceContract;
import org.headrace.testkit.TestServices;
import org.junit.jupiter.api.Nested;

class BuiltInTailracesTest {
  @Nested
  class Linear extends TailraceContract {
    @Override
    protected TailraceFactory factory() {
      return new LinearFactory();
    }
  }

  @Nested
  class Backwater extends TailraceContract {
    @Override
    protected TailraceFactory factory() {
      return new BackwaterFactory();
    }
  }

  @Nested
  class Encroachment extends TailraceContract {
    @Override
    protected TailraceFactory factory() {
      return new EncroachmentFactory();
    }
  }

  @Nested
  class OneCurve extends TailraceContract {
    @Override
    protected TailraceFactory factory() {
      return new TableFactory();
    }
  }

  @Nested
  class CurvesByPool extends OneCurve {
    @Override
    protected Settings settings() {
      return TestServices.of().settings(factory(), "by-downstream", "true");
    }
  }
}
