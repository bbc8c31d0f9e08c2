package org.headrace.study.season.input;

import java.util.List;

/**
 * Where the pools start.
 *
 * @param fill the share of each pool's live storage, by plant
 */
public record Start(String name, List<Double> fill) {}
