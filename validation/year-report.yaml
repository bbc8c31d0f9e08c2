# A year of results, to time the report. Its controllers are chosen to be quick, and its gains mean little.
study: backcast
title: A year of the Mid-Columbia
river: ../../shared/studies/mid-columbia.river.yaml
records: {file: '../../shared/data/columbia/{plant}.csv', stamps: end, max-gap: 72 h}
calibration: {from: 2012-01-01T00:00-08:00, to: 2013-01-01T00:00-08:00}
period: {from: 2013-01-01T00:00-08:00, to: 2014-01-01T00:00-08:00}
estimator: spline
reference: {hydraulics: delay, tailrace: encroachment, hpf: smooth, step: 15 min}
defaults: {interval: 1 h}
formulations:
  hold-level: {controller: hold-level}
  replay: {controller: history}
