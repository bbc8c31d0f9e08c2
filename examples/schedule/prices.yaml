# A week at invented prices that fall below zero around some noons. No pool may end lower than it starts.
study: schedule
title: A week's schedule for prices, on synthetic records
river: ../mid-columbia/river.yaml
records:
  file: ../mid-columbia/synthetic/{plant}.csv
  stamps: end
calibration: {from: 2025-02-17T00:00-08:00, to: 2025-03-17T00:00-08:00}
horizon: 7 d
step: 1 h
price: {file: prices.csv}
end: start
tailrace: backwater
hpf: triangles
reference: {tailrace: encroachment, hpf: smooth, step: 5 min}
