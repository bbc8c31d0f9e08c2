# Fit on four weeks, and score on the fifth.
study: calibrate
title: Calibration of the Mid-Columbia on synthetic records
river: river.yaml
records:
  file: synthetic/{plant}.csv
  stamps: end
calibration: {from: 2025-02-17T00:00-08:00, to: 2025-03-17T00:00-08:00}
validation: {from: 2025-03-17T00:00-08:00, to: 2025-03-24T00:00-08:00}
tailrace: [linear, backwater, encroachment, table]
hpf: [constant-efficiency, smooth, triangles, local]
