package org.exactsdp.bench.table;

import java.util.List;
import java.util.Locale;

/** The names of the columns that tables, figures and scripts share. */
public final class Columns {
  /** Starts the name of a column that holds one stage's time. */
  public static final String STAGE = "seconds_";

  /** The column of a generic curve's degree. */
  public static final String PREDICTED = "predicted_curve_degree";

  /** The column of the bound on that degree in terms of δ. */
  public static final String SHARP = "sharp_bound";

  /** The columns of {@code bounds}. */
  public static final List<String> BOUNDS =
      split(
          "m,n,r,delta,theta,theta1,multilinear_bound,theta1_bound,theta_bound,"
              + PREDICTED
              + ","
              + SHARP);

  /** The columns of {@code degrees} that a paper would print. */
  public static final List<String> DEGREES =
      split(
          "family,m,n,r,seed,fibre_degree,projected_degree,curve_degree,"
              + "delta,theta,theta1,multilinear_bound,theta1_bound,theta_bound");

  /** All columns of {@code degrees}, but for the stages' times that follow them. */
  public static final List<String> ALL_DEGREES =
      split(
          String.join(",", DEGREES)
              + ",status,exceeds,bits,finite_limit_points,lifting_precision,objective_perturbed,"
              + "primes,output_bits,seconds,limit,"
              + PREDICTED
              + ",prediction,method,fibre_side,"
              + SHARP);

  /** The columns of {@code race}; the stages' times follow them. */
  public static final List<String> TIMINGS =
      split(
          "experiment,program,m,n,r,bits,seed,degree,contender,threads,status,runs,"
              + "seconds,fastest,slowest,ratio,agrees");

  private Columns() {}

  /** Returns the columns that do not depend on the clock. */
  public static List<String> withoutTimes(List<String> columns) {
    return columns.stream()
        .filter(name -> !name.equals("seconds") && !name.startsWith(STAGE))
        .toList();
  }

  /** Returns the column for a stage's time. */
  public static String stage(String name) {
    return STAGE + name.replaceAll("\\W+", "_");
  }

  /** Returns the cell for a time. */
  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.5f", seconds);
  }

  private static List<String> split(String names) {
    return List.of(names.split(",", -1));
  }
}
