package org.headrace.study.calibration;

import java.util.List;
import java.util.stream.IntStream;
import org.headrace.api.model.Models;
import org.headrace.api.model.PlantModel;
import org.headrace.api.records.Observations;
import org.headrace.api.records.Observations.Column;
import org.headrace.api.result.Block;
import org.headrace.api.result.Result;
import org.headrace.api.series.Period;

/** How a kind of plant model meets the records, and how its scores are shown. */
interface ModelKind<M extends PlantModel> {
  /** Its name in a sentence. */
  String title();

  /** The unit of what it predicts. */
  String unit();

  Column response();

  /** The rows of a period that models of this kind may be fitted to or scored on. */
  Observations select(Models models, int plant, Period period);

  /** The model's value for a row; NaN if the row lacks something that it needs. */
  double predict(M model, Observations rows, int row);

  default double[] predict(M model, Observations rows) {
    return IntStream.range(0, rows.size()).mapToDouble(row -> predict(model, rows, row)).toArray();
  }

  default boolean covers(M model, Observations rows, int row) {
    return true;
  }

  default double[] recorded(Observations rows) {
    return IntStream.range(0, rows.size()).mapToDouble(row -> rows.get(response(), row)).toArray();
  }

  /** Adds the table and the figures. */
  void addScores(List<Comparison<M>> plants, Result.Builder result);

  List<Block> charts(Comparison<M> plant);
}
