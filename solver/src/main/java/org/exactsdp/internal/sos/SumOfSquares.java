package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.RealPoint;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;

/** Writes a polynomial as a sum of squares, or bounds it from below by one. */
public final class SumOfSquares {
  /** A lower bound comes with its identity up to this degree, past which that dwarfs the solve. */
  private static final int MOST_IDENTITY_DEGREE = 12;

  /** The answer to either question. */
  public sealed interface Answer {
    /** Tells whether exact arithmetic confirmed it, or it rests on random choices. */
    boolean certified();
  }

  /** The polynomial is a sum of squares. */
  public record Found(Identity identity) implements Answer {
    @Override
    public boolean certified() {
      return true;
    }
  }

  /**
   * The largest t for which f - t is a sum of squares.
   *
   * @param certified whether a checked witness shows that no larger t will do
   */
  public record Bound(AlgebraicNumber value, Optional<Identity> identity, boolean certified)
      implements Answer {}

  /** There is no sum of squares. */
  public record None(String reason, boolean certified) implements Answer {}

  private static final None STRAY_TERM =
      new None("a term is not a product of two monomials that the squares could have", true);
  private static final String INDEFINITE = "no Gram matrix is positive semidefinite";

  private SumOfSquares() {}

  /** Returns {@link Found}, over Q if a positive definite Gram matrix exists, or {@link None}. */
  public static Answer decompose(Polynomial f, Run run) {
    Optional<List<Square>> evident = Square.ofEvenTerms(f);
    if (evident.isPresent()) {
      AlgebraicNumber root = AlgebraicNumber.of(Rational.ZERO);
      FieldElement zero = FieldElement.of(root.minpoly(), Vectors.zero(1));
      return new Found(Identity.checked(f, zero, evident.get(), root, run));
    }
    Optional<String> negative = NegativePoint.find(f, run);
    if (negative.isPresent()) {
      return new None("it is negative " + negative.get(), true);
    }
    Optional<GramPencil> gram = GramPencil.of(f, run);
    if (gram.isEmpty()) {
      return STRAY_TERM;
    }
    Sdp sdp = gram.get().sdp();
    Optional<AlgebraicPoint> point = RoundedGram.find(sdp, run).map(AlgebraicPoint::of);
    if (point.isEmpty()) {
      if (sdp.variableCount() == 0) {
        return new None(INDEFINITE, true);
      }
      Solution solution = RationalGram.solve(sdp, run);
      if (!(solution instanceof Solution.Optimal feasible)) {
        return none(solution);
      }
      point = Optional.of(rationalIfPossible(sdp, feasible, run));
    }
    List<Rational> zero = Vectors.zero(sdp.variableCount() + 1);
    return new Found(identity(f, gram.get(), point.get(), zero, run));
  }

  /** Returns {@link Bound} or {@link None}. The sums of squares are closed, so t is attained. */
  public static Answer lowerBound(Polynomial f, Run run) {
    Optional<GramPencil> gram = GramPencil.withLowerBound(f, run);
    if (gram.isEmpty()) {
      return STRAY_TERM;
    }
    Sdp sdp = gram.get().sdp();
    Solution solution = RationalGram.solve(sdp, run);
    if (!(solution instanceof Solution.Optimal best)) {
      return none(solution);
    }
    List<Rational> t = Vectors.scale(Rational.of(-1), sdp.objective());
    return new Bound(
        Reals.affineImage(best.value(), Rational.of(-1), Rational.ZERO),
        best.point().degree() <= MOST_IDENTITY_DEGREE
            ? Optional.of(identity(f, gram.get(), best.point(), t, run))
            : Optional.empty(),
        best.certified());
  }

  private static None none(Solution solution) {
    if (!(solution instanceof Solution.Infeasible)) {
      throw new CheckFailedException("a Gram pencil has a verdict that no Gram pencil can have");
    }
    return new None(INDEFINITE, solution.certified());
  }

  private static AlgebraicPoint rationalIfPossible(Sdp sdp, Solution.Optimal feasible, Run run) {
    AlgebraicPoint x = feasible.point();
    if (x.degree() == 1) {
      return x;
    }
    if (feasible.ranks().equals(sdp.blocks().stream().map(Pencil::size).toList())) {
      return AlgebraicPoint.of(RationalGram.round(sdp, new RealPoint(x, run), run));
    }
    // The verdict stands. The least eigenvalue has a far higher degree, so allow it the short cuts.
    SolverOptions.Method auto = SolverOptions.Method.AUTO;
    Run search = run.options().method() == auto ? run : new Run(run.options().withMethod(auto));
    return RationalGram.exactly(sdp, search).map(AlgebraicPoint::of).orElse(x);
  }

  private static Identity identity(
      Polynomial f, GramPencil gram, AlgebraicPoint x, List<Rational> bound, Run run) {
    AlgebraicPoint image = Reals.map(x, List.of(bound));
    FieldElement t = FieldElement.of(x.q(), image.coordinates().get(0), BigInteger.ONE);
    if (!t.isZero()) {
      t = t.times(FieldElement.of(x.q(), image.q0(), BigInteger.ONE).inverse());
    }
    AlgebraicNumber root = new AlgebraicNumber(x.q(), x.interval());
    return Identity.checked(f, t, Square.of(gram, x, run), root, run);
  }
}
