# One hour of a real turbine, second by second, with every running row fitted.
study: unit
title: One hour of a real turbine
units:
  G1: ../../shared/data/unit/one-hour.csv
clean: {min-power: 1 MW}
split: {validation: 0}
