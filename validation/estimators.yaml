# The five estimators on five real days.
study: estimate
title: Five estimators on the Mid-Columbia, 18 to 22 March 2013
river: ../../shared/studies/mid-columbia.river.yaml
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
period: {from: 2013-03-18T00:00-08:00, to: 2013-03-23T00:00-08:00}
step: 1 min
estimators:
  none: none
  linear: {use: linear, anchor: GCL}
  balanced-linear: {use: balanced-linear, anchor: GCL}
  free-spline: {use: free-spline, anchor: GCL}
  spline: {use: spline, anchor: GCL}
  zero-tolerance: {use: spline, anchor: GCL, tolerance: 0}
  from-rocky-reach: {use: spline, anchor: RRH}
  from-priest-rapids: {use: spline, anchor: PRD}
