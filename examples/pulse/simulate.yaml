# Two plants each release a pulse, and the two meet in the pool below.
# To see the pulses spread as they travel, add: --set hydraulics=muskingum
study: simulate
title: Two synthetic pulses meet at a confluence
river:
  name: Invented confluence
  plants:
    NORTH: {area: 4 km2, downstream: MOUTH, travel-time: 90 min}
    SOUTH: {area: 2 km2, downstream: MOUTH, travel-time: 135 min}
    MOUTH: {area: 3 km2}
records: {file: releases.csv, stamps: start}
period: {from: 2025-06-01T03:00Z, to: 2025-06-01T11:00Z}
step: 1 h
hydraulics: delay
