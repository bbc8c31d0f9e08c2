# Five real days: both objectives, between a baseline and the best plan known.
study: backcast
title: Objectives on the Mid-Columbia, 18 to 22 March 2013
river: ../../shared/studies/mid-columbia.river.yaml
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2013-03-18T00:00-08:00, to: 2013-03-23T00:00-08:00}
estimator: {use: spline, anchor: GCL}
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 1 min}
defaults: {tailrace: encroachment, hpf: triangles, interval: 5 min}
formulations:
  repeat: {controller: history}
  hold-level: {controller: hold-level}
  weighted-discharge: {objective: weighted-discharge, horizon: 4 h}
  stored-energy: {objective: stored-energy, horizon: 24 h, longest-step: 2 h}
  stored-energy-smooth: {objective: stored-energy, horizon: 24 h, longest-step: 2 h, hpf: smooth}
  perfect-foresight: {controller: perfect-foresight}
