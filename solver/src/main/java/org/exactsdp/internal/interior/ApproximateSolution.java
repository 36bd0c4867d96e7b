package org.exactsdp.internal.interior;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.cones.ScaledProgram;
import org.exactsdp.internal.interior.cones.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * An iterate in the program's own variables and scaling, with guesses at its limit. Variables are
 * counted from 0 here. All numbers are dyadic, and none is proved to be anything.
 */
public final class ApproximateSolution {
  private final Iterate point;
  private final IterateHistory.Snapshot earlier;
  private final Scaling scaling;

  /** The pattern of each block, and its first row there. */
  private final int[] cones;

  private final int[] offsets;
  private final @Nullable RankEstimate[] trends;

  ApproximateSolution(Iterate point, IterateHistory.Snapshot earlier) {
    this.point = point;
    this.earlier = earlier;
    scaling = point.program.scaling;
    cones = new int[scaling.sdp.blocks().size()];
    offsets = new int[cones.length];
    trends = new RankEstimate[2 * cones.length];
    for (int c = 0; c < scaling.patterns.size(); c++) {
      int[] blocks = scaling.patterns.get(c).blocks;
      for (int row = blocks.length - 1; row >= 0; row--) {
        cones[blocks[row]] = c;
        offsets[blocks[row]] = row;
      }
    }
  }

  /** Returns the bits to which the relative gap is closed and the equations hold. */
  public int bits() {
    return point.program.order == 0 ? Integer.MAX_VALUE / 8 : (int) Math.floor(point.bits());
  }

  /** Returns the length of the numbers that the iterate was computed in. */
  public int precision() {
    return point.program.precision.bits();
  }

  public List<Rational> x() {
    List<Rational> x = new ArrayList<>();
    for (int i = 0; i < point.x.rows(); i++) {
      x.add(point.x.rational(i, exponent(i)));
    }
    return x;
  }

  /** Returns x, rounded to so many bits below each variable's unit. */
  public List<Rational> x(int bits) {
    List<Rational> x = new ArrayList<>();
    for (int i = 0; i < point.x.rows(); i++) {
      x.add(point.x.rational(i, bits, exponent(i)));
    }
    return x;
  }

  /** Returns the exponent of a variable's unit, which is 1 in the equilibrated program. */
  public int exponent(int variable) {
    return scaling.variables[variable + 1] - scaling.variables[0];
  }

  /** Returns an entry of X, which is A(x) up to the residual. */
  public Rational primal(int block, int i, int j) {
    int exponent = -scaling.variables[0] - rowExponent(block, i) - rowExponent(block, j);
    return point.primal[cones[block]].rational(place(block, i, j), exponent);
  }

  /** Returns an entry of Z. */
  public Rational dual(int block, int i, int j) {
    return point.dual[cones[block]].rational(place(block, i, j), dualExponent(block, i, j));
  }

  /** Returns an entry of Z, rounded to so many bits below its unit. */
  public Rational dual(int block, int i, int j, int bits) {
    return point.dual[cones[block]].rational(place(block, i, j), bits, dualExponent(block, i, j));
  }

  /** Returns the exponent of the unit of an entry of Z. */
  public int dualExponent(int block, int i, int j) {
    return rowExponent(block, i) + rowExponent(block, j) - scaling.objective;
  }

  /**
   * Returns a coefficient of A(x) as it is in the equilibrated program, where the largest are 1.
   */
  public double scaled(int block, int i, int j, int variable, Scalar coefficient) {
    int exponent = rowExponent(block, i) + rowExponent(block, j) + scaling.variables[variable + 1];
    Dense number = Precision.of(Precision.DOUBLE_BITS, point.program.precision.run()).zero(1, 1);
    ScaledProgram.set(number, 0, coefficient, exponent);
    return number.scaled(0, 0);
  }

  private int rowExponent(int block, int row) {
    return scaling.rows[cones[block]][offsets[block] + row];
  }

  private int place(int block, int i, int j) {
    return point.primal[cones[block]].place(offsets[block] + i, j);
  }

  /** Returns ℓ(x). */
  public Rational primalValue() {
    return value(point.primalValue);
  }

  /** Returns ℓ0 - &lt;A0, Z&gt;. */
  public Rational dualValue() {
    return value(point.dualValue);
  }

  private Rational value(Dense scaled) {
    int exponent = -scaling.objective - scaling.variables[0];
    Rational constant = scaling.sdp.objective().get(0).approximate(precision() - exponent);
    return scaled.rational(0, exponent).add(constant);
  }

  /**
   * Returns the binary logarithm of the gap: of &lt;X, Z&gt;, or of the values' distance if
   * greater.
   */
  public double logGap() {
    Dense difference = point.primalValue.plus(-1, point.dualValue);
    return Math.max(point.gap.log2(0), difference.log2(0))
        - scaling.objective
        - scaling.variables[0];
  }

  /**
   * Returns how many bits {@link #x(int)} should keep for A(x) to stay positive definite; empty if
   * it is not so in floating point.
   */
  public OptionalInt pointBits() {
    return RoundingMargins.primal(point);
  }

  /** Returns how many bits a rounded Z should keep to stay positive definite. */
  public int multiplierBits() {
    return RoundingMargins.dual(point);
  }

  /** Returns the guessed rank of each block of the limit of A(x). */
  public int[] ranks() {
    return ranks(false);
  }

  /** Returns the guessed rank of each block of the limit of Z. */
  public int[] dualRanks() {
    return ranks(true);
  }

  private int[] ranks(boolean dual) {
    int[] ranks = new int[cones.length];
    for (int block = 0; block < ranks.length; block++) {
      ranks[block] = trend(block, dual).rank();
    }
    return ranks;
  }

  private RankEstimate trend(int block, boolean dual) {
    int k = 2 * block + (dual ? 1 : 0);
    RankEstimate trend = trends[k];
    if (trend == null) {
      Dense before = part(dual ? earlier.dual() : earlier.primal(), block);
      trend = new RankEstimate(before, part(dual ? point.dual : point.primal, block));
      trends[k] = trend;
    }
    return trend;
  }

  private Dense part(Dense[] matrices, int block) {
    return switch (scaling.sdp.blocks().get(block).size()) {
      case 0 -> point.program.precision.zero(0, 0);
      case 1 -> matrices[cones[block]].select(new int[] {offsets[block]}, new int[] {0});
      default -> matrices[cones[block]];
    };
  }
}
