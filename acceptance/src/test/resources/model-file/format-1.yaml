# Every built-in model as format 1 writes it. Later versions must read this file as it stands.
format: 1
plants:
  UP:
    tailrace:
      linear:
        level: 100 m
        rise: 2 m
        per: 1000 m3/s
        fitted:
          period: {from: 2020-01-01T00:00:00Z, to: 2021-01-01T00:00:00Z}
          rows: 8784
          outflow: {min: 100 m3/s, max: 900 m3/s}
          downstream: {min: 98 m, max: 102 m}
      backwater: {level: 100 m, rise: 2 m, per: 1000 m3/s, downstream: 99 m, backwater: 0.5}
      encroachment:
        ramp: {min: 0 m, max: 4 m}
        encroached: {level: 100 m, rise: 1 m, per: 1000 m3/s, downstream: 99 m, backwater: 1}
        free: {level: 100 m, rise: 2 m, per: 1000 m3/s}
      table:
        outflow: [0 m3/s, 1000 m3/s]
        downstream: [98 m, 102 m]
        tailwater: [[99 m, 102 m], [101 m, 103 m]]
    hpf:
      constant-efficiency: {efficiency: 0.9}
      constant-productivity: {productivity: 0.4}
      smooth:
        flow: {min: 0 m3/s, max: 800 m3/s}
        head: {min: 35 m, max: 55 m}
        efficiency: [[0.9, 0.01, 0], [0.04, 0], [-0.08]]
        fitted:
          options: {degree: 2}
          turbine: {min: 0 m3/s, max: 800 m3/s}
          head: {min: 35 m, max: 55 m}
      triangles:
        head: {min: 48 m, max: 52 m}
        valid-head: {min: 45 m, max: 55 m}
        planes:
          - {constant: 0 MW, per-m3s: 0.45 MW, per-m: 0 MW}
          - {constant: -180 MW, per-m3s: 0.4 MW, per-m: 4 MW}
      local:
        flow: [400 m3/s, 600 m3/s]
        head: [40 m, 60 m]
        efficiency: [[0.8, 0.84], [0.88, 0.92]]
      efficiency-table:
        flow: [100 m3/s, 250 m3/s, 300 m3/s]
        efficiency: [0.7, 0.92, 0.9]
        units: 2
        generator: 0.98
      wicket-gate:
        constant: -5 MW
        efficiency: 0.92
        least-flow: 100 m3/s
        gate: {closed-flow: 2 m3/s, area: 20 m2}
  DOWN:
    tailrace:
      linear: {level: 80 m}
      backwater: {level: 80 m}
      encroachment:
        free: {level: 80 m, rise: 1 m, per: 1000 m3/s}
      table: {outflow: [0 m3/s, 1000 m3/s], tailwater: [79 m, 81 m]}
    hpf:
      constant-efficiency: {efficiency: 90 %}
      constant-productivity: {productivity: 0.18}
      smooth:
        flow: {min: 0 m3/s, max: 800 m3/s}
        head: {min: 15 m, max: 25 m}
        efficiency: [[0.9]]
      triangles:
        head: {min: 19 m, max: 21 m}
        planes: [{per-m3s: 0.18 MW}]
      local: {flow: [400 m3/s, 600 m3/s], efficiency: [0.9, 0.9]}
      efficiency-table: {flow: [400 m3/s, 600 m3/s], efficiency: [0.9, 0.9]}
      wicket-gate: {constant: 0 MW, efficiency: 0.9, least-flow: 100 m3/s}
