# Wanapum was drawn down by 8 m from late February 2014. The dated limits follow its recorded fall, day by day.
study: backcast
title: Wanapum's drawdown, 26 February to 2 March 2014
river:
  file: ../../shared/studies/mid-columbia.river.yaml
  plants:
    WAN:
      forebay:
        min:
          windows: [{from: 2014-02-26T00:00-08:00, to: 2015-01-01T00:00-08:00, value: 164.9 m}]
        max:
          windows:
            - {from: 2014-02-27T00:00-08:00, to: 2014-02-28T00:00-08:00, value: 172.8 m}
            - {from: 2014-02-28T00:00-08:00, to: 2014-03-01T00:00-08:00, value: 171.8 m}
            - {from: 2014-03-01T00:00-08:00, to: 2014-03-02T00:00-08:00, value: 171.3 m}
            - {from: 2014-03-02T00:00-08:00, to: 2014-03-03T00:00-08:00, value: 170.1 m}
            - {from: 2014-03-03T00:00-08:00, to: 2015-01-01T00:00-08:00, value: 168.9 m}
records:
  file: ../../shared/data/columbia/{plant}.csv
  stamps: end
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2014-02-26T00:00-08:00, to: 2014-03-03T00:00-08:00}
estimator: {use: spline, anchor: GCL}
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 5 min}
defaults: {tailrace: encroachment, hpf: triangles, interval: 30 min, horizon: 24 h, longest-step: 2 h}
formulations:
  weighted-discharge: {objective: weighted-discharge}
  stored-energy: {objective: stored-energy}
