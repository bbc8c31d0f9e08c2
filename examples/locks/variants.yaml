# The scenario of regulate.yaml, under every controller. To run one alone, add for example:
#   --set 'controllers={heuristic-b: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: heuristic-b}}'
study: regulate
title: Every level controller, on an invented river
river: river.yaml
period: {from: 2024-06-03T00:00Z, to: 2024-06-05T00:00Z}
interval: 6 min

levels: {P0: 124 m, P1: 118 m, P2: 112 m, P3: 106 m, P4: 100 m}
zone: 2 cm
emergency-zone: 10 cm

inflow:
  P0: {mean: 40 m3/s, amplitude: 12 m3/s, period: 24 h, noise: 1 m3/s, seed: 1}

locks:
  P0: {flow: 16 m3/s, duration: 10 min, rest: 10 min, per-day: 20, opens: "05:00", closes: "22:00"}
  P1: {flow: 23.12 m3/s, duration: 10 min, rest: 10 min, per-day: 20, opens: "05:00", closes: "22:00"}
  P2: {flow: 12.8 m3/s, duration: 10 min, rest: 10 min, per-day: 20, opens: "05:00", closes: "22:00"}
  P3: {flow: 18 m3/s, duration: 10 min, rest: 10 min, per-day: 20, opens: "05:00", closes: "22:00"}
  P4: {flow: 20 m3/s, duration: 10 min, rest: 10 min, per-day: 20, opens: "05:00", closes: "22:00"}

# Controllers are scored on a fine grid, and plan with a coarse one.
reference:
  use: saint-venant
  spacing: 250 m
  step: 30 s
  reaches: &reaches
    P1: {length: 16 km, sections: {bed: 114.5 m, width: 80 m}, manning: 0.03, lock-intake: 500 m, lock-outlet: 500 m}
    P2: {length: 15 km, sections: {bed: 108.5 m, width: 80 m}, manning: 0.03, lock-intake: 500 m, lock-outlet: 500 m}
    P3: {length: 13 km, sections: {bed: 102.5 m, width: 80 m}, manning: 0.03, lock-intake: 500 m, lock-outlet: 500 m}
    P4: {length: 8 km, sections: {bed: 96.5 m, width: 80 m}, manning: 0.03, lock-intake: 500 m, lock-outlet: 500 m}
model: {use: saint-venant, spacing: 500 m, step: 1 min, reaches: *reaches}

controllers:
  pi: {use: pi, dead-band: 2.5 m3/s}
  pi-no-band: {use: pi, dead-band: 0 m3/s}
  mpc-blind: {use: mpc, horizon: 150 min, disturbances: unknown}
  mpc: {use: mpc, horizon: 150 min, disturbances: measured}
  mpc-anticipating: {use: mpc, horizon: 150 min, disturbances: anticipated}
  dead-band: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: dead-band}
  heuristic-a: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: heuristic-a}
  heuristic-b: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: heuristic-b}
  heuristic-c: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: heuristic-c}
  heuristic-c-fixed: {use: mpc, horizon: 90 min, disturbances: anticipated, moves: heuristic-c, adaptive: false}
