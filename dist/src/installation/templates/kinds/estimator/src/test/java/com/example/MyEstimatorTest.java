package com.example;

import org.headrace.api.model.Hydraulics;
import org.headrace.api.records.Estimator;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;
import org.headrace.testkit.EstimatorContract;
import org.headrace.testkit.TestCascade;

class MyEstimatorTest extends EstimatorContract {
  @Override
  protected Estimator estimator() {
    return new MyEstimator();
  }

  @Override
  protected Hydraulics hydraulics(River river) {
    return TestCascade.of(river.plants().toArray(Plant[]::new)).hydraulics();
  }
}
