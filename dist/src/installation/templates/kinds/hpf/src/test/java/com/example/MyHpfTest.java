package com.example;

import org.headrace.api.model.HpfFactory;
import org.headrace.testkit.HpfContract;

class MyHpfTest extends HpfContract {
  @Override
  protected HpfFactory factory() {
    return new MyHpf();
  }
}
