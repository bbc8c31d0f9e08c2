package com.example;

import org.headrace.api.inflow.InflowModelFactory;
import org.headrace.testkit.InflowModelContract;

class MyInflowTest extends InflowModelContract {
  @Override
  protected InflowModelFactory factory() {
    return new MyInflow();
  }
}
