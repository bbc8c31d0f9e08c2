# A flood pulse down a 10 km trapezoid, beside HEC-RAS 5.0.6's run of it (from RTC-Tools' examples, LGPL-3).
# The sea is a pool so large that its level holds. HEC-RAS's run has the marks of 15 min, fully implicit steps.
study: simulate
title: A pulse beside HEC-RAS
river:
  plants:
    UP: {area: 1e7 km2, downstream: SEA}
    SEA: {area: 1e7 km2}
records:
  file: ../../shared/data/channel/pulse-hec-ras.csv
  stamps: end
  screen: false
  columns:
    UP:
      outflow: {column: Channel_Q_up, unit: m3/s}
      forebay: {column: Channel_H_dn, unit: m, datum: 10 m}
      tailwater: {column: Channel_H_up, unit: m}
    SEA:
      outflow: {column: Channel_Q_dn, unit: m3/s}
      forebay: {column: Channel_H_dn, unit: m}
period: {from: 2013-01-01T12:00Z, to: 2013-01-02T21:00Z}
step: 15 min
hydraulics:
  use: saint-venant
  spacing: 250 m
  step: 15 min
  theta: 1
  reaches:
    SEA: {length: 10 km, manning: 0.045, sections: {bed: -5 m, width: 30 m, side-slope: 1}}
