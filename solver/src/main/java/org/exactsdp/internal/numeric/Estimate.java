package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.rational.Dyadics;

/** Where the central path seems to end, in the program's own units. */
public final class Estimate {
  final Embedding embedding;
  final Iterate last;
  final List<Trend> primal = new ArrayList<>();
  final List<Trend> dual = new ArrayList<>();
  private final Dense inverseTau;

  Estimate(Embedding embedding, Iterate earlier, Iterate last) {
    this.embedding = embedding;
    this.last = last;
    for (int b = 0; b < embedding.sizes.length; b++) {
      primal.add(new Trend(embedding.precision, earlier.s().get(b), last.s().get(b)));
      dual.add(new Trend(embedding.precision, earlier.z().get(b), last.z().get(b)));
    }
    Dense one = embedding.precision.identity(1);
    inverseTau = last.s().get(embedding.tauBlock()).solve(one).orElse(one);
  }

  public Precision precision() {
    return embedding.precision;
  }

  /** Tells whether the path seems to end in an optimal pair, rather than run off to infinity. */
  public boolean converges() {
    return primal.get(embedding.tauBlock()).rank() == 1;
  }

  /** Tells whether the ranks of A(x) and Z seem to add up to the size in every block. */
  public boolean isStrictlyComplementary() {
    for (int b = 0; b < embedding.tauBlock(); b++) {
      if (primal.get(b).rank() + dual.get(b).rank() != embedding.sizes[b]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the ranks of the blocks of A(x). */
  public int[] ranks() {
    return ranks(primal);
  }

  /** Returns the ranks of the blocks of Z. */
  public int[] dualRanks() {
    return ranks(dual);
  }

  private int[] ranks(List<Trend> trends) {
    int[] ranks = new int[embedding.tauBlock()];
    for (int b = 0; b < ranks.length; b++) {
      ranks[b] = trends.get(b).rank();
    }
    return ranks;
  }

  /** Returns the number of bits by which the gap has shrunk. */
  public int accuracy() {
    return -Math.getExponent(last.gap());
  }

  /** Returns the binary logarithm of the natural unit of a variable, counted from 0. */
  public int unit(int i) {
    return embedding.scaling.variable(i);
  }

  /** Returns x. */
  public List<Rational> point() {
    Dense u = overTau(last.u());
    List<Rational> x = new ArrayList<>();
    for (int i = 1; i < u.rows(); i++) {
      x.add(Dyadics.scale(u.exact(i, 0), unit(i - 1)));
    }
    return x;
  }

  /** Returns a block of Z. */
  public SymmetricMatrix dual(int b) {
    Dense z = overTau(last.z().get(b));
    return SymmetricMatrix.of(
        z.rows(), (i, j) -> Dyadics.scale(z.exact(i, j), embedding.scaling.dual(b, i, j)));
  }

  /** Returns a positive multiple of a block of A(x), without the digits that mean nothing. */
  SymmetricMatrix slack(int b) {
    Dense s = last.s().get(b);
    return SymmetricMatrix.of(
        s.rows(),
        (i, j) ->
            Dyadics.scale(
                Dyadics.round(s.exact(i, j), accuracy() + 16), -embedding.scaling.entry(b, i, j)));
  }

  Dense overTau(Dense matrix) {
    return matrix.asColumn().times(inverseTau).reshape(matrix.rows(), matrix.columns());
  }
}
