# Two months at two dams on their source's own clocks, for 'headrace check' to find the lags in.
study: simulate
title: Records on different clocks
river: {file: ../../shared/studies/mid-columbia.river.yaml, only: [GCL, CHJ]}
records:
  file: ../../shared/data/columbia-unaligned/{plant}.csv
  stamps: end
  zone: America/Los_Angeles
period: {from: 2013-03-18T00:00-08:00, to: 2013-03-23T00:00-08:00}
step: 1 h
