package com.example;

import org.headrace.api.control.ObjectiveFactory;
import org.headrace.testkit.ObjectiveContract;

class MyObjectiveTest extends ObjectiveContract {
  @Override
  protected ObjectiveFactory factory() {
    return new MyObjective();
  }
}
