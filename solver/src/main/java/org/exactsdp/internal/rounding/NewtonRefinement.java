package org.exactsdp.internal.rounding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.floating.Cholesky;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.floating.Precision;
import org.exactsdp.internal.interior.ApproximateSolution;
import org.exactsdp.internal.rounding.faces.Digits;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Lengthens the digits of a strictly complementary optimum of a small program, far sooner than the
 * central path does. It solves A(x) Z = 0 and &lt;Ai, Z&gt; = ℓi, without the slack blocks, by the
 * method of Levenberg and Marquardt. That needs no unique solution: where one side is a large face
 * it stays at some point of it, and the other side's digits are still those of the one answer.
 *
 * <p>Only the residual takes long numbers. The Jacobian has a small share of their bits, and each
 * step gains that many.
 */
public final class NewtonRefinement implements Digits {
  /** The bits of the path from which it starts. */
  public static final int FIRST_BITS = 1024;

  private static final int GUARD_BITS = 64;
  private static final int STEPS_PER_ROUND = 8;
  private static final int MOST_LIKELY_DEGREE = 48;

  /** The products in the normal matrix, past which the path is the cheaper way. */
  private static final double MOST_PRODUCTS = 3e6;

  /** An affine function of the unknowns, times one more of them unless that is 0. */
  private record Term(SparseVector affine, int unknown) {}

  private final SparseSdp sdp;
  private final Run run;
  private final List<List<Term>> equations = new ArrayList<>();

  /** The unknown before each block's entries of Z; -1 for a slack block. */
  private final int[] offsets;

  /** 1, x and the entries of Z, times 2^scale. */
  private final List<BigInteger> values = new ArrayList<>();

  private int scale = FIRST_BITS + GUARD_BITS;
  private @Nullable Linearisation linearisation;

  /** The transposed Jacobian, to so many bits, and the factor of its damped normal matrix. */
  private record Linearisation(int bits, Dense transposed, Cholesky normal) {}

  private NewtonRefinement(SparseSdp sdp, ApproximateSolution estimate, Run run) {
    this.sdp = sdp;
    this.run = run;
    values.add(BigInteger.ONE.shiftLeft(scale));
    estimate.x().forEach(x -> values.add(Scalar.of(x).fixed(scale)));
    offsets = new int[sdp.blocks().size()];
    int[] ranks = estimate.ranks();
    List<Block> active = new ArrayList<>();
    for (int b = 0; b < offsets.length; b++) {
      Block block = sdp.blocks().get(b);
      offsets[b] = ranks[b] == block.size() ? -1 : values.size();
      if (offsets[b] >= 0) {
        active.add(block);
        addBlock(b, block, estimate);
      }
    }
    List<SparseVector> pairings = sdp.withBlocks(active).pairings();
    for (int i = 1; i <= sdp.variableCount(); i++) {
      SparseVector pairing = pairings.get(i).moved(place -> place + sdp.variableCount());
      equations.add(List.of(new Term(pairing.plus(sdp.objective().get(i).negate()), 0)));
    }
  }

  private void addBlock(int b, Block block, ApproximateSolution estimate) {
    for (int i = 0; i < block.size(); i++) {
      for (int j = 0; j < block.size(); j++) {
        if (j <= i) {
          values.add(Scalar.of(estimate.dual(b, i, j)).fixed(scale));
        }
        List<Term> product = new ArrayList<>();
        for (int k = 0; k < block.size(); k++) {
          product.add(new Term(block.get(i, k), offsets[b] + SymmetricMatrix.index(k, j)));
        }
        equations.add(product);
      }
    }
  }

  /** Returns nothing unless the program is small, and the estimate looks strictly complementary. */
  public static Optional<NewtonRefinement> of(
      SparseSdp sdp, ApproximateSolution estimate, Run run) {
    int[] ranks = estimate.ranks();
    double squares = 0;
    for (int b = 0; b < ranks.length; b++) {
      double size = sdp.blocks().get(b).size();
      squares += ranks[b] == size ? 0 : size * size;
    }
    double unknowns = sdp.variableCount() + squares / 2;
    return (sdp.variableCount() + squares) * unknowns * unknowns <= MOST_PRODUCTS
            && Digits.isStrictlyComplementary(sdp, estimate)
        ? Optional.of(new NewtonRefinement(sdp, estimate, run))
        : Optional.empty();
  }

  /** Goes on until a step is below 2^-bits; false if the steps do not shrink. */
  public boolean advance(int bits) {
    int gain = Math.max(FIRST_BITS / 2, bits / 2 / STEPS_PER_ROUND);
    if (linearisation == null || linearisation.bits < gain) {
      linearisation = linearised(gain).orElse(null);
    }
    if (linearisation == null) {
      return false;
    }
    int shift = bits + gain - scale;
    values.replaceAll(value -> value.shiftLeft(shift));
    scale += shift;
    for (int before = scale; before > gain; ) {
      int length = step(linearisation);
      if (length > gain && length > before - gain / 4) {
        return false;
      }
      before = length;
    }
    return true;
  }

  private Optional<Linearisation> linearised(int bits) {
    Precision precision = Precision.of(2 * bits + GUARD_BITS, run);
    Dense transposed = precision.zero(values.size() - 1, equations.size());
    for (int e = 0; e < equations.size(); e++) {
      run.checkAlive();
      BigInteger[] slopes = new BigInteger[values.size()];
      Arrays.fill(slopes, BigInteger.ZERO);
      for (Term term : equations.get(e)) {
        slopes[term.unknown] = slopes[term.unknown].add(at(term.affine));
        for (int k = 0; k < term.affine.count(); k++) {
          int place = term.affine.place(k);
          slopes[place] = slopes[place].add(times(term.affine.value(k), values.get(term.unknown)));
        }
      }
      for (int u = 1; u < slopes.length; u++) {
        transposed.set(transposed.place(u - 1, e), slopes[u], BigInteger.ONE, -scale);
      }
    }
    Dense normal = transposed.times(transposed.transpose());
    Dense damping = precision.number(1, normal.exponent() - bits);
    return Cholesky.overwriting(normal.plus(damping, precision.identity(normal.rows())))
        .map(factor -> new Linearisation(bits, transposed, factor));
  }

  /** Takes a step, and returns the bit length of its largest entry. */
  private int step(Linearisation linear) {
    Dense residual = linear.transposed.precision().zero(equations.size(), 1);
    Map<SparseVector, BigInteger> entries = new HashMap<>();
    for (int e = 0; e < equations.size(); e++) {
      run.checkAlive();
      BigInteger sum = BigInteger.ZERO;
      for (Term term : equations.get(e)) {
        BigInteger factor = entries.computeIfAbsent(term.affine, this::at);
        sum =
            sum.add(
                term.unknown == 0
                    ? factor.shiftLeft(scale)
                    : BigIntegers.multiply(factor, values.get(term.unknown)));
      }
      residual.set(e, sum.shiftRight(scale), BigInteger.ONE, 0);
    }
    Dense step = linear.normal.solve(linear.transposed.times(residual));
    for (int u = 1; u < values.size(); u++) {
      values.set(u, values.get(u).subtract(step.rounded(u - 1, 0)));
    }
    return step.exponent();
  }

  private BigInteger at(SparseVector affine) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < affine.count(); k++) {
      sum = sum.add(times(affine.value(k), values.get(affine.place(k))));
    }
    return sum;
  }

  private BigInteger times(Scalar coefficient, BigInteger value) {
    return coefficient.isRational()
        ? value.multiply(coefficient.numerator().get(0)).divide(coefficient.denominator())
        : BigIntegers.multiply(value, coefficient.fixed(scale)).shiftRight(scale);
  }

  /** Returns an affine function of x. */
  Rational value(SparseVector affine) {
    return Dyadics.scale(Rational.of(at(affine)), -scale);
  }

  @Override
  public Rational entry(boolean dual, int block, int row, int column) {
    if (!dual) {
      return value(sdp.blocks().get(block).get(row, column));
    }
    return offsets[block] < 0
        ? Rational.ZERO
        : value(SparseVector.unit(offsets[block] + SymmetricMatrix.index(row, column)));
  }

  @Override
  public int precision() {
    return scale - FIRST_BITS / 4;
  }

  /** Returns how many bits after the point are likely to be right. */
  int accuracy() {
    return scale - FIRST_BITS / 2;
  }

  /**
   * Returns the highest degree that is worth all the digits. The polynomial of a small program has
   * coefficients of several bits for each degree.
   */
  public int likelyDegree() {
    return (int) Math.min(MOST_LIKELY_DEGREE, Math.sqrt(precision() / 12.0));
  }
}
