package org.headrace.api;

/** What a number measures. Inside Headrace it is always in the unit named here. */
public enum Dimension {
  /** A ratio or a count. */
  NONE(""),
  LENGTH("m"),
  AREA("m2"),
  VOLUME("m3"),
  FLOW("m3/s"),
  POWER("MW"),
  ENERGY("MWh"),
  TIME("s"),
  /** Money for each MWh, in the user's currency. */
  PRICE("/MWh");

  private final String symbol;

  Dimension(String symbol) {
    this.symbol = symbol;
  }

  /** The unit used inside Headrace and in result files. */
  public String symbol() {
    return symbol;
  }
}
