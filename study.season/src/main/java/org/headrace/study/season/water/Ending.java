package org.headrace.study.season.water;

/**
 * What one pool's last storage is worth, in MWh. Prices are in MWh for each m3.
 *
 * @param target the storage to end at or above; negative infinity for none
 * @param shortfallPrice the charge for water missing from the target
 * @param reference the storage from which a change is valued
 * @param value the credit for water gained since then, and the charge for water lost
 */
public record Ending(double target, double shortfallPrice, double reference, double value) {

  /** End at or above a storage. More is worth nothing. */
  public static Ending atLeast(double target, double shortfallPrice) {
    return new Ending(target, shortfallPrice, 0, 0);
  }

  public static Ending valued(double reference, double value) {
    return new Ending(Double.NEGATIVE_INFINITY, 0, reference, value);
  }

  public boolean hasTarget() {
    return Double.isFinite(target);
  }

  public double shortfall(double storage) {
    return Math.max(0, target - storage);
  }

  public double worth(double storage) {
    return value * (storage - reference) - shortfallPrice * shortfall(storage);
  }
}
