package com.example;

import org.headrace.api.model.TailraceFactory;
import org.headrace.testkit.TailraceContract;

class MyTailraceTest extends TailraceContract {
  @Override
  protected TailraceFactory factory() {
    return new MyTailrace();
  }
}
