package com.example;

import org.headrace.api.model.Hydraulics;
import org.headrace.api.river.River;
import org.headrace.testkit.HydraulicsContract;
import org.headrace.testkit.TestNotes;
import org.headrace.testkit.TestServices;

class MyHydraulicsTest extends HydraulicsContract {
  @Override
  protected Hydraulics hydraulics(River river) {
    MyHydraulics factory = new MyHydraulics();
    return factory.create(river, TestServices.of().settings(factory), new TestNotes());
  }
}
