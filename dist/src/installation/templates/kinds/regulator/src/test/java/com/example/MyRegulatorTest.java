package com.example;

import org.headrace.api.regulation.Regulator;
import org.headrace.api.regulation.Waterway;
import org.headrace.testkit.RegulatorContract;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;

class MyRegulatorTest extends RegulatorContract {
  @Override
  protected Regulator regulator(Waterway waterway) {
    MyRegulator factory = new MyRegulator();
    return factory.create(waterway, TestServices.of().settings(factory), new TestNotes());
  }
}
