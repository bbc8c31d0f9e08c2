# Ten days in two-day windows, for each combination of objective and tailrace.
study: backcast
title: A sweep over windows of synthetic records
river: river.yaml
records:
  file: synthetic/{plant}.csv
  stamps: end
calibration: {from: 2025-02-17T00:00-08:00, to: 2025-03-10T00:00-08:00}
period: {from: 2025-03-13T00:00-08:00, to: 2025-03-23T00:00-08:00}
windows: 2 d
reference: {tailrace: encroachment, hpf: smooth, step: 15 min}
defaults: {hpf: triangles, interval: 1 h, horizon: 8 h}
sweep:
  objective: [weighted-discharge, stored-energy]
  tailrace: [linear, encroachment]
