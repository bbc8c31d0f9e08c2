package com.example;

import org.headrace.api.control.ControllerFactory;
import org.headrace.testkit.ControllerContract;

class MyControllerTest extends ControllerContract {
  @Override
  protected ControllerFactory factory() {
    return new MyController();
  }
}
