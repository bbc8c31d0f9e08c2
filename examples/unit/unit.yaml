# Two units, fitted on the first four fifths of their records and scored on the rest.
study: unit
title: Two generating units on synthetic records
units:
  G1: synthetic/G1.csv
  G2: synthetic/G2.csv
clean:
  max-head: 50 m
  exclude:
    - {from: 2022-07-01T00:00Z, to: 2022-08-01T00:00Z} # the flow meters had failed
split: {by: time, validation: 20 %}
wanted: {power: [20 MW, 30 MW, 40 MW], head: 40 m}
