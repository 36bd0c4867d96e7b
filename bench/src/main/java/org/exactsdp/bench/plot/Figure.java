package org.exactsdp.bench.plot;

import java.util.Set;
import org.exactsdp.bench.table.Table;
import org.knowm.xchart.internal.chartpart.Chart;

/** The figures that can be drawn from a table. */
public enum Figure {
  /** Measured degrees beside the conjectured ones and the bounds. */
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
  RACE;

  /** Returns the figure that suits a table. */
  public static Figure suiting(Table table) {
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
    if (table.columns().contains("theta_bound")) {
      return Rows.by(table.rows(), "family").size() > 1 ? FAMILIES : DEGREES;
    }
    throw new FigureException("these are not the columns that degrees, bounds or race writes");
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
    };
  }
}
