# The plugin's tailrace beside the built-in ones.
study: calibrate
title: A power-law tailrace on synthetic records
river: ../mid-columbia/river.yaml
records:
  file: ../mid-columbia/synthetic/{plant}.csv
  stamps: end
calibration: {from: 2025-02-17T00:00-08:00, to: 2025-03-17T00:00-08:00}
validation: {from: 2025-03-17T00:00-08:00, to: 2025-03-24T00:00-08:00}
tailrace: [linear, power-law, backwater, encroachment]
hpf: [constant-efficiency]
