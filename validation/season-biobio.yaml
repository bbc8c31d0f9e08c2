# Ralco and Pangue on each of 68 years, with no rain or evaporation, ending no lower than they started.
# The years are operator scenarios from a planning deck for Chile's PLP model, not a gauge record.
study: season
title: Ralco and Pangue on 68 years of inflow
river: ../examples/biobio/biobio.river.yaml
from: 2025-04
start: [full, minimum]
end: start

inflow: {ensemble: ../../shared/data/biobio/inflows.csv}
inflow-model: correlated
replicates: 30
samples: record

tailrace: linear
hpf: constant-efficiency
models:
  format: 1
  plants:
    RALCO:
      tailrace: {linear: {level: 0 m}}
      hpf: {constant-efficiency: {efficiency: 1.0}}
    PANGUE:
      tailrace: {linear: {level: 0 m}}
      hpf: {constant-efficiency: {efficiency: 0.924}}
