# Both objectives, between an uncoordinated baseline and the best plan known.
study: backcast
title: Objectives on synthetic records
river: river.yaml
records:
  file: synthetic/{plant}.csv
  stamps: end
calibration: {from: 2025-02-17T00:00-08:00, to: 2025-03-17T00:00-08:00}
period: {from: 2025-03-18T00:00-08:00, to: 2025-03-23T00:00-08:00}
reference: {tailrace: encroachment, hpf: smooth, step: 5 min}
defaults: {tailrace: encroachment, hpf: triangles, interval: 30 min}
formulations:
  hold-level: {controller: hold-level}
  weighted-discharge: {objective: weighted-discharge, horizon: 4 h}
  stored-energy: {objective: stored-energy, horizon: 24 h, longest-step: 4 h}
  perfect-foresight: {controller: perfect-foresight}
