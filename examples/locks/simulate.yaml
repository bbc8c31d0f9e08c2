# Each plant in turn releases 40 m3/s more for half an hour, and the waves run up and down the reaches.
# The reaches show each kind of section; they and the releases are invented.
study: simulate
title: A synthetic surge on an invented river
river: river.yaml
records: {file: releases.csv, stamps: start}
period: {from: 2024-06-03T00:00Z, to: 2024-06-03T08:00Z}
step: 1 min
hydraulics:
  use: saint-venant
  spacing: 250 m
  reaches:
    P1: {length: 16 km, manning: 0.03, sections: {bed: 114.5 m, width: 80 m}}
    P2: {length: 15 km, manning: 0.03, sections: {bed: 108.5 m, width: 70 m, side-slope: 2}}
    P3:
      length: 13 km
      manning: 0.03
      sections:
        - {at: 0 km, bed: 104 m, width: 60 m}
        - {at: 13 km, bed: 101.5 m, width: 90 m, manning: 0.025}
    P4:
      length: 8 km
      manning: 0.035
      sections:
        points: [[0 m, 102 m], [8 m, 98 m], [30 m, 96 m], [65 m, 96.5 m], [90 m, 102 m]]
