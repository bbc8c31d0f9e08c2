# Priest Rapids on the Columbia and Ice Harbor on the Snake both flow to McNary.
# The two added plants' limits are about the range of their 2012 records. Their areas and travel times are estimates.
study: backcast
title: A confluence, 18 to 22 March 2013
river:
  file: ../../shared/studies/mid-columbia.river.yaml
  only: [WAN, PRD, IHR, MCN]
  plants:
    PRD: {downstream: MCN, travel-time: 8 h}
    IHR:
      name: Ice Harbor
      area: 34 km2
      forebay: {min: 437 ft, max: 440 ft}
      turbine: {max: 84 kcfs}
      downstream: MCN
      travel-time: 1 h
    MCN:
      name: McNary
      area: 155 km2
      forebay: {min: 337 ft, max: 340 ft}
      turbine: {max: 198 kcfs}
      outflow: {min: 60 kcfs}
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2013-03-18T00:00-08:00, to: 2013-03-23T00:00-08:00}
estimator: {use: spline, anchor: [PRD, IHR]}
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 5 min}
defaults: {tailrace: encroachment, hpf: triangles, interval: 30 min, horizon: 24 h, longest-step: 2 h}
formulations:
  repeat: {controller: history}
  weighted-discharge: {objective: weighted-discharge}
  stored-energy: {objective: stored-energy}
