package org.exactsdp.internal.exact.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Questions about one algebraic point, for one thread. It keeps the precision that it has reached.
 * The exact answers need an irreducible q; the enclosures only a squarefree one, and take
 * irrational coefficients too.
 */
public final class RealPoint {
  /** How far intervals are pushed, in correct bits, where the effort is bounded. */
  private static final int BOUNDED_BITS = 256;

  private final AlgebraicPoint point;
  private final Run run;
  private @Nullable PointBalls coordinates;

  public RealPoint(AlgebraicPoint point, Run run) {
    this.point = point;
    this.run = run;
  }

  public AlgebraicPoint point() {
    return point;
  }

  /** Returns an interval around an affine function, no wider than 2^-bits. */
  public Interval enclose(SparseVector affine, int bits) {
    if (point.degree() == 1) {
      Rational value = rational(affine);
      return new Interval(value, value);
    }
    while (!coordinates().at(affine).hasAbsoluteBits(bits + 3)) {
      coordinates().tighten();
    }
    return coordinates().at(affine).inUnits(-bits - 3).interval();
  }

  /** Returns the coordinates to the last bit or so; those below 2^-256 may be noise. */
  public double[] approximate() {
    double[] x = new double[point.coordinates().size()];
    for (int i = 0; i < x.length; i++) {
      while (!coordinates().get(i).hasRelativeBits(60)
          && !coordinates().get(i).hasAbsoluteBits(BOUNDED_BITS + 60)) {
        coordinates().tighten();
      }
      Ball ball = coordinates().get(i);
      x[i] = ball.sign() == 0 ? 0 : ball.doubleValue();
    }
    return x;
  }

  /** Tells whether a bounded effort with intervals shows that A(x) is not semidefinite. */
  public boolean surelyNotSemidefinite(Block block) {
    return eliminateWithBoundedEffort(block).rest() == BallElimination.Rest.NOT_SEMIDEFINITE;
  }

  /**
   * Returns the rows of a principal submatrix of A(x) that a bounded effort shows to be definite.
   */
  public List<Integer> definiteRows(Block block) {
    return eliminateWithBoundedEffort(block).pivots();
  }

  /** Tells whether t is a root of this factor of q. */
  public boolean isRootOf(List<BigInteger> factorOfQ) {
    return RealRoots.changesSign(factorOfQ, point.interval(), run);
  }

  /** Returns the exact sign of an affine function. */
  public int sign(SparseVector affine) {
    return relative(affine, 1).sign();
  }

  /** Returns the exact sign of Σ left · right, with the right factors at a point of this root. */
  public int signOfProducts(List<SparseVector> left, RealPoint other, List<SparseVector> right) {
    List<List<BigInteger>> first = Numerators.of(point, left);
    List<List<BigInteger>> second = Numerators.of(other.point, right);
    List<BigInteger> sum = List.of(BigInteger.ZERO);
    for (int k = 0; k < first.size(); k++) {
      run.checkAlive();
      sum = IntegerPolynomials.add(sum, IntegerPolynomials.multiply(first.get(k), second.get(k)));
    }
    if (ZeroTest.vanish(point.q(), List.of(sum), run)) {
      return 0;
    }
    List<BigInteger> denominator = IntegerPolynomials.multiply(point.q0(), other.point.q0());
    return new RealPoint(
            new AlgebraicPoint(point.q(), denominator, List.of(sum), point.interval()), run)
        .sign(SparseVector.unit(1));
  }

  /** Decides exactly, after a quick look at all the blocks. */
  public boolean areSemidefinite(List<Block> blocks) {
    return blocks.stream().noneMatch(this::surelyNotSemidefinite)
        && blocks.stream().allMatch(block -> semidefiniteRank(block).isPresent());
  }

  /** Returns the exact rank of A(x); empty if that is not positive semidefinite. */
  public OptionalInt semidefiniteRank(Block block) {
    if (block.size() == 1) {
      int sign = sign(block.get(0, 0));
      return sign < 0 ? OptionalInt.empty() : OptionalInt.of(sign);
    }
    if (block instanceof SecondOrderCone cone) {
      List<SparseVector> left = new ArrayList<>(List.of(cone.a()));
      List<SparseVector> right = new ArrayList<>(List.of(cone.b()));
      for (int i = 0; i < cone.v().size(); i++) {
        left.add(cone.v().get(i));
        right.add(cone.v().get(i).scale(cone.weights().get(i).inverse().negate()));
      }
      return cone.rank(sign(cone.a()), sign(cone.b()), signOfProducts(left, this, right));
    }
    if (point.degree() == 1) {
      BigInteger[] scaled = integers(block.entries());
      return Definiteness.semidefiniteRank(
          Matrix.symmetric(block.size(), (i, j) -> Scalar.of(scaled[SymmetricMatrix.index(i, j)])),
          run);
    }
    for (int refuted = -1; ; coordinates().tighten()) {
      BallElimination elimination = eliminate(block);
      int rank = elimination.pivots().size();
      if (elimination.rest() == BallElimination.Rest.NOT_SEMIDEFINITE) {
        return OptionalInt.empty();
      }
      if (elimination.rest() == BallElimination.Rest.MAY_VANISH && rank > refuted) {
        if (rank == block.size() || complementVanishes(block, elimination.pivots())) {
          return OptionalInt.of(rank);
        }
        refuted = rank;
      }
    }
  }

  /** Returns the value of an affine function, which is a root of the given irreducible minpoly. */
  public AlgebraicNumber value(SparseVector affine, List<BigInteger> minpoly) {
    if (minpoly.size() == 2) {
      return AlgebraicNumber.of(new Rational(minpoly.get(0).negate(), minpoly.get(1)));
    }
    // Short ends read better, but at a high degree a narrow interval is much cheaper to examine.
    for (int bits = minpoly.size() <= 16 ? 8 : 64; ; bits *= 2) {
      Interval around = relative(affine, bits + 2).rounded(bits).interval();
      int roots = RealRoots.isolate(minpoly, around, run).size();
      if (roots == 0) {
        throw new CheckFailedException("a value is not a root of its polynomial");
      }
      if (roots == 1) {
        return new AlgebraicNumber(minpoly, around);
      }
    }
  }

  /** Returns an affine function with this many correct bits, or exactly 0. */
  private Ball relative(SparseVector affine, int bits) {
    if (coordinates().at(affine).sign() == 0
        && ZeroTest.vanish(point.q(), Numerators.of(point, List.of(affine)), run)) {
      return Ball.ZERO;
    }
    while (!coordinates().at(affine).hasRelativeBits(bits)) {
      coordinates().tighten();
    }
    return coordinates().at(affine);
  }

  /** Returns an affine function at a point of degree 1. */
  public Rational rational(SparseVector affine) {
    BigInteger[] fraction = integers(List.of(affine));
    return new Rational(fraction[0], fraction[1]);
  }

  /** At degree 1, returns the functions' numerators and then their positive common denominator. */
  private BigInteger[] integers(List<SparseVector> affines) {
    AlgebraicPoint image = Reals.map(point, affines);
    List<List<BigInteger>> polynomials = new ArrayList<>(image.coordinates());
    polynomials.add(image.q0());
    int degree = 0;
    for (List<BigInteger> p : polynomials) {
      degree = Math.max(degree, p.size() - 1);
    }
    boolean flip = Numerators.atRationalRoot(image.q0(), point.q(), degree).signum() < 0;
    BigInteger[] values = new BigInteger[polynomials.size()];
    for (int i = 0; i < values.length; i++) {
      BigInteger value = Numerators.atRationalRoot(polynomials.get(i), point.q(), degree);
      values[i] = flip ? value.negate() : value;
    }
    return values;
  }

  private boolean complementVanishes(Block block, List<Integer> pivots) {
    List<List<BigInteger>> entries = Numerators.of(point, block.entries());
    return pivots.isEmpty()
        ? ZeroTest.vanish(point.q(), entries, run)
        : ZeroTest.vanish(point.q(), entries, new SchurComplement(block.size(), pivots), true, run);
  }

  private BallElimination eliminateWithBoundedEffort(Block block) {
    while (true) {
      BallElimination elimination = eliminate(block);
      if (elimination.rest() == BallElimination.Rest.NOT_SEMIDEFINITE
          || elimination.pivots().size() == block.size()
          || coordinates().correctBits() >= BOUNDED_BITS) {
        return elimination;
      }
      coordinates().tighten();
    }
  }

  private BallElimination eliminate(Block block) {
    List<Ball> entries = new ArrayList<>();
    for (SparseVector entry : block.entries()) {
      entries.add(coordinates().at(entry));
    }
    return BallElimination.of(
        block.size(), entries.toArray(new Ball[0]), coordinates().precision(), run);
  }

  private PointBalls coordinates() {
    if (coordinates == null) {
      coordinates =
          new PointBalls(point.q(), point.q0(), point.coordinates(), point.interval(), run);
    }
    return coordinates;
  }
}
