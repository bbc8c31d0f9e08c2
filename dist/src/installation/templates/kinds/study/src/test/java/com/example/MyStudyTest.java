package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headrace.api.option.Node;
import org.headrace.api.study.Study;
import org.headrace.testkit.StudyContract;
import org.junit.jupiter.api.Test;

class MyStudyTest extends StudyContract {
  @Override
  protected Study study() {
    return new MyStudy();
  }

  @Test
  void tenSquareKilometresOverTwoMetresHoldTwentyMillionCubicMetres() {
    Node plants = study().prepare(context()).get().figures().entries().get("plants");
    assertEquals(Node.map().with("storage_m3", 20e6), plants.entries().get("UP"));
  }
}
