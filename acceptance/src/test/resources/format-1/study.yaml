# The files in this folder are of format 1, and every release must read them. Never edit them.
study: backcast
title: Format 1, on synthetic records
river: river.yaml
records:
  file: synthetic-{plant}.csv
  stamps: end
models: models.yaml
period: {from: 2025-03-18T00:00-08:00, to: 2025-03-18T06:00-08:00}
estimator: {use: spline, anchor: WAN}
reference: {hydraulics: delay, tailrace: backwater, hpf: smooth, step: 5 min}
defaults:
  hydraulics: delay
  hpf: constant-efficiency
  objective: weighted-discharge
  solver: sparse
  interval: 30 min
  horizon: 2h
formulations:
  linear: {tailrace: linear}
