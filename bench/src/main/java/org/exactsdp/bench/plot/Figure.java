package org.exactsdp.bench.plot;

import java.util.List;
import java.util.Set;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.internal.chartpart.Chart;

/** The figures that can be drawn from a table. */
public enum Figure {
  /** Measured degrees of every family, beside the generic ones and the bounds. */
  DEGREES,
  /** The curve's degree in each family. */
  FAMILIES,
  /** The finite limit points in each family. */
  LIMITS,
  /** Time against degree, with the fitted exponent. */
  TIME,
  /** Each stage's share of the time. */
  STAGES,
  /** Time against rows, in each applied family. */
  ROWS,
  /** Contenders' times, program by program. */
  RACE,
  /** JMH's scores. */
  BENCH,
  /** The optimal value against a parameter. */
  SWEEP;

  /** Returns the figure that suits a table. */
  public static Figure suiting(Table table) {
    if (SweepFigure.suits(table)) {
      return SWEEP;
    }
    if (BenchmarkFigure.suits(table)) {
      return BENCH;
    }
    if (table.columns().contains("contender")) {
      Set<String> experiments = Rows.by(table.rows(), "experiment").keySet();
      if (experiments.equals(Set.of("bits"))) {
        return STAGES;
      }
      return experiments.equals(Set.of("scaling")) ? TIME : RACE;
    }
    if (table.columns().contains("cpu_seconds") && table.columns().contains("rows")) {
      return ROWS;
    }
    if (table.columns().containsAll(List.of("m", "n", "r"))) {
      return Rows.by(table.rows(), "family").size() > 1 ? FAMILIES : DEGREES;
    }
    throw new FigureException(
        "these are not the columns that degrees, bounds, race, bench or --sweep writes");
  }

  /**
   * Draws the figure.
   *
   * @throws FigureException if the table lacks a column or has no measured row
   */
  public Chart<?, ?> draw(Table table) {
    return switch (this) {
      case DEGREES -> DegreePanels.of(table);
      case FAMILIES -> FamilyFigure.degrees(table);
      case LIMITS -> FamilyFigure.limitPoints(table);
      case TIME -> TimeFigures.againstDegree(table);
      case STAGES -> StageFigure.shares(table);
      case ROWS -> TimeFigures.againstRows(table);
      case RACE -> TimeFigures.race(table);
      case BENCH -> BenchmarkFigure.draw(table);
      case SWEEP -> SweepFigure.draw(table);
    };
  }
}
