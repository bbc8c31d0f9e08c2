package org.headrace.control.level;

/**
 * The choices that make one predictive regulator.
 *
 * @param horizon in intervals
 */
record MpcDesign(
    int horizon,
    Knowledge knowledge,
    MoveRule rule,
    DeadBand band,
    LevelCost cost,
    Observer.Noise noise) {}
