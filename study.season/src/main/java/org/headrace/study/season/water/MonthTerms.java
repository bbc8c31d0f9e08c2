package org.headrace.study.season.water;

/**
 * The limits and the weather of one plant in one month.
 *
 * @param floor the least storage at the month's end
 * @param ceiling the greatest; what would rise above it is released
 * @param bypass the ecological flow, which must pass outside the turbines
 * @param minRelease the least of turbine flow and spill together; at least the bypass
 * @param capacity in MW
 * @param rain the volume that falls on the pool, in m3
 * @param evaporation the depth lost from its surface, in m
 */
public record MonthTerms(
    double floor,
    double ceiling,
    double bypass,
    double minRelease,
    double maxRelease,
    double maxTurbine,
    double capacity,
    double rain,
    double evaporation) {

  /** The release that just fills the turbines. */
  public double fullRelease() {
    return bypass + maxTurbine;
  }

  /** The part of a release that can pass the turbines. */
  public double usable(double release) {
    return Math.max(0, Math.min(maxTurbine, release - bypass));
  }

  MonthTerms withTurbines(double factor) {
    return new MonthTerms(
        floor,
        ceiling,
        bypass,
        minRelease,
        maxRelease,
        factor * maxTurbine,
        factor * capacity,
        rain,
        evaporation);
  }

  MonthTerms withStorage(double factor) {
    return new MonthTerms(
        factor * floor,
        factor * ceiling,
        bypass,
        minRelease,
        maxRelease,
        maxTurbine,
        capacity,
        rain,
        evaporation);
  }
}
