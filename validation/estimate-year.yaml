# A whole real year at one-minute steps. Gaps of up to two days are bridged.
study: estimate
title: The Mid-Columbia reconciled over 2012
river: ../../shared/studies/mid-columbia.river.yaml
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
  max-gap: 48 h
period: {from: 2012-01-02T00:00-08:00, to: 2013-01-01T00:00-08:00}
step: 1 min
estimators:
  spline: {use: spline, anchor: GCL}
