# The sweep from which the defaults of stored-energy are taken. It sees nothing of 2013.
study: backcast
title: Options of stored-energy on the first half of 2012
river: ../../shared/studies/mid-columbia.river.yaml
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2012-01-01T00:00-08:00, to: 2012-06-29T00:00-08:00}
windows: 5 d
estimator: {use: spline, anchor: GCL}
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 15 min}
defaults: {tailrace: encroachment, hpf: triangles, objective: stored-energy, interval: 1 h, horizon: 24 h, longest-step: 3 h}
sweep:
  objective.look-ahead: [12 h, 24 h, 72 h]
  objective.ramping: [1, 3, 10, 30]
