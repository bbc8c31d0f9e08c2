format: 1
plants:
  WAN:
    tailrace:
      backwater:
        level: 146.5758690557051 m
        rise: 0.595094830849293 m
        per: 1000 m3/s
        downstream: 147 m
        backwater: 0.546933185611472
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          outflow: {min: 2118 m3/s, max: 3586 m3/s}
          downstream: {min: 147.31 m, max: 147.64 m}
      linear:
        level: 146.76671112294395 m
        rise: 0.620273196958352 m
        per: 1000 m3/s
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          outflow: {min: 2118 m3/s, max: 3586 m3/s}
          downstream: {min: 147.31 m, max: 147.64 m}
    hpf:
      constant-efficiency:
        efficiency: 0.8377634458730298
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          turbine: {min: 2118 m3/s, max: 3586 m3/s}
          head: {min: 24.39 m, max: 25.42 m}
      smooth:
        flow: {min: 2118 m3/s, max: 3586 m3/s}
        head: {min: 24.391999999999996 m, max: 25.41500000000002 m}
        efficiency:
          - [0.841738176969556, -0.008766833192835376, 0.020160031567237474]
          - [-0.010462353384871517, 0.022649139629640925]
          - [-0.0021697339598441084]
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          turbine: {min: 2118 m3/s, max: 3586 m3/s}
          head: {min: 24.39 m, max: 25.42 m}
  PRD:
    tailrace:
      backwater:
        level: 121.57532411153176 m
        rise: 0.9626769866562763 m
        per: 1000 m3/s
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          outflow: {min: 2638 m3/s, max: 3206 m3/s}
      linear:
        level: 121.57532411153176 m
        rise: 0.9626769866562763 m
        per: 1000 m3/s
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          outflow: {min: 2638 m3/s, max: 3206 m3/s}
    hpf:
      constant-efficiency:
        efficiency: 0.854204176439307
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          turbine: {min: 2638 m3/s, max: 3206 m3/s}
          head: {min: 22.91 m, max: 23.32 m}
      smooth:
        flow: {min: 2638 m3/s, max: 3206 m3/s}
        head: {min: 22.91900000000001 m, max: 23.311999999999998 m}
        efficiency:
          - [0.855913586597941, -0.002425832494466582, -0.004103678797771062]
          - [-0.003638261394661124, -0.008600414987982391]
          - [-0.009067759834947299]
        fitted:
          period: {from: '2025-03-17T08:00:00Z', to: '2025-03-18T20:00:00Z'}
          rows: 36
          turbine: {min: 2638 m3/s, max: 3206 m3/s}
          head: {min: 22.91 m, max: 23.32 m}
