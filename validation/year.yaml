# All of 2013 in five-day windows, spring flood included.
study: backcast
title: Both objectives on the Mid-Columbia in 2013
river: ../../shared/studies/mid-columbia.river.yaml
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2013-01-01T00:00-08:00, to: 2014-01-01T00:00-08:00}
windows: 5 d
estimator: {use: spline, anchor: GCL}
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 15 min}
defaults: {tailrace: encroachment, hpf: triangles, interval: 1 h}
formulations:
  weighted-discharge: {objective: weighted-discharge, horizon: 4 h}
  stored-energy: {objective: stored-energy, horizon: 24 h, longest-step: 3 h}
