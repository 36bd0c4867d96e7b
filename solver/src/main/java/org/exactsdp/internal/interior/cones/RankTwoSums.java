package org.exactsdp.internal.interior.cones;

import java.util.Arrays;
import java.util.Optional;
import org.exactsdp.internal.floating.Accumulator;
import org.exactsdp.internal.floating.Dense;

/**
 * The first matrices of a block as sums of a few spokes e c^T + c e^T, where e is the unit vector
 * of a row, the hub. Those of a matrix variable P in A^T P + P A are full, yet have two spokes
 * each. An entry of the Schur matrix then takes four products for each pair of spokes.
 */
final class RankTwoSums {
  /** Bounds the memory of the two Gram matrices. */
  private static final int MOST = 2048;

  private final Cone cone;

  /** The spokes of variable v are those from {@code starts[v]} to {@code starts[v + 1]}. */
  private final int[] starts;

  private final int[] hubs;

  /** A row for each c. */
  private final Dense vectors;

  private RankTwoSums(Cone cone, int[] starts, int[] hubs, int[] spokeOfTerm) {
    this.cone = cone;
    this.starts = starts;
    this.hubs = hubs;
    SparsityPattern pattern = cone.pattern;
    vectors = cone.precision.zero(hubs.length, pattern.size);
    for (int term = 0; term < pattern.starts[starts.length - 1]; term++) {
      int row = pattern.rows[pattern.positions[term]];
      int column = pattern.columns[pattern.positions[term]];
      int spoke = spokeOfTerm[term];
      int other = row + column - hubs[spoke];
      vectors.set(vectors.place(spoke, other), cone.terms, term, row == column ? -1 : 0);
    }
  }

  /**
   * Covers as many of the first variables as pays best, given what it saves to cover those up to
   * each one. The fullest rows become hubs.
   */
  static Optional<RankTwoSums> of(Cone cone, double[] savings) {
    SparsityPattern pattern = cone.pattern;
    int[] starts = new int[savings.length + 1];
    int[] hubs = new int[pattern.positions.length];
    int[] spokeOfTerm = new int[pattern.positions.length];
    Arrays.fill(spokeOfTerm, -1);
    int covered = 0;
    double bestGain = 0;
    for (int v = 0; v < savings.length; v++) {
      int count = starts[v];
      int hub = fullestRow(pattern, v, spokeOfTerm);
      while (hub >= 0) {
        for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
          int position = pattern.positions[term];
          if (spokeOfTerm[term] < 0
              && (pattern.rows[position] == hub || pattern.columns[position] == hub)) {
            spokeOfTerm[term] = count;
          }
        }
        hubs[count++] = hub;
        hub = fullestRow(pattern, v, spokeOfTerm);
      }
      starts[v + 1] = count;
      double cost = cost(count, pattern.size);
      if (count > MOST || cost > savings[savings.length - 1]) {
        break;
      }
      if (savings[v] - cost > bestGain) {
        bestGain = savings[v] - cost;
        covered = v + 1;
      }
    }
    return covered == 0
        ? Optional.empty()
        : Optional.of(
            new RankTwoSums(
                cone,
                Arrays.copyOf(starts, covered + 1),
                Arrays.copyOf(hubs, starts[covered]),
                spokeOfTerm));
  }

  private static double cost(int count, int size) {
    return Cone.productCost(count, count + 2 * size, size) + 2.0 * count * count;
  }

  /** Returns the row that holds most of a variable's terms that have no spoke; -1 if all have. */
  private static int fullestRow(SparsityPattern pattern, int v, int[] spokeOfTerm) {
    int[] counts = new int[pattern.size];
    int fullest = -1;
    for (int term = pattern.starts[v]; term < pattern.starts[v + 1]; term++) {
      if (spokeOfTerm[term] < 0) {
        int row = pattern.rows[pattern.positions[term]];
        int column = pattern.columns[pattern.positions[term]];
        counts[row]++;
        counts[column]++;
        int fuller = counts[row] >= counts[column] ? row : column;
        fullest = fullest < 0 || counts[fuller] > counts[fullest] ? fuller : fullest;
      }
    }
    return fullest;
  }

  /** A symmetric matrix M between the hubs and the vectors: M itself, C M and C M C^T. */
  private record Form(Dense matrix, Dense half, Dense gram) {}

  private Form form(Dense matrix) {
    Dense half = vectors.times(matrix);
    Dense gram = cone.precision.zero(hubs.length, hubs.length);
    gram.view().addLowerProduct(half.view(), vectors.view().transposed());
    return new Form(matrix, half, gram);
  }

  /** Adds the first rows of the block's Schur matrix, and returns their number. */
  int addSchur(Dense inverse, Dense z, Dense schur) {
    Form left = form(inverse);
    Form right = form(z);
    int count = starts.length - 1;
    cone.precision.spread(
        count, 2.0 * hubs.length * hubs.length, k -> addRow(count - 1 - k, left, right, schur));
    return count;
  }

  private void addRow(int v, Form left, Form right, Dense schur) {
    Accumulator sum = cone.precision.accumulator();
    for (int w = 0; w <= v; w++) {
      for (int k = starts[v]; k < starts[v + 1]; k++) {
        for (int l = starts[w]; l < starts[w + 1]; l++) {
          addPair(k, l, left, right, sum);
        }
      }
      int place = cone.schurPlace(schur, v, w);
      sum.add(schur, place);
      sum.moveTo(schur, place);
    }
  }

  private void addPair(int k, int l, Form left, Form right, Accumulator sum) {
    int ofHubs = left.matrix.place(hubs[k], hubs[l]);
    int ofVectors = left.gram.place(Math.max(k, l), Math.min(k, l));
    int across = vectors.place(k, hubs[l]);
    int back = vectors.place(l, hubs[k]);
    sum.addProduct(left.gram, ofVectors, right.matrix, ofHubs);
    sum.addProduct(left.matrix, ofHubs, right.gram, ofVectors);
    sum.addProduct(left.half, across, right.half, back);
    sum.addProduct(left.half, back, right.half, across);
  }
}
