# Two dams on the Biobio, in Chile. The figures are from Kristen M. Burrall, Stochastic Optimization
# of Hydroelectric Dam Operations on the Biobio River in Chile (2009). Each polynomial gives the head.
name: Biobio
plants:
  RALCO:
    name: Ralco
    storage:
      polynomial: [69.4, 0.1314, -5e-5]
      level-unit: m
      volume-unit: hm3
      min: 400 hm3
      max: 1200 hm3
    turbine: {max: 450 m3/s}
    capacity: 690 MW
    downstream: PANGUE
  PANGUE:
    name: Pangue
    storage:
      polynomial: [28.9, 0.7735, -0.002]
      level-unit: m
      volume-unit: hm3
      min: 100 hm3
      max: 175 hm3
    turbine: {max: 500 m3/s}
    capacity: 467 MW
