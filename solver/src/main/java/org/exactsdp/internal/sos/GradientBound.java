package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.DualCertificate;
import org.exactsdp.Enclosure;
import org.exactsdp.Solution;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.decision.Decision;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.Dyadics;
import org.exactsdp.internal.exact.lattice.Recogniser;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.StatedProgram;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.homotopy.limits.RationalPoints;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.verify.CertificateCheck;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The lower bound of a polynomial that reaches it at one point z. The optimal Gram matrices are a
 * large face, but z solves the small system "gradient = 0", and the moments are its powers.
 *
 * <p>In powers of y = x - z, the Gram matrix of f - f(z) has no row for 1, and can be definite. It
 * is a rational one for a point near z, plus the change of the Taylor coefficients. So every entry
 * is a rational polynomial in z, and nothing is solved over the field of z.
 */
final class GradientBound {
  /** Below so many critical points the general method is as quick; above, these are too dear. */
  private static final int LEAST_POINTS = 13;

  private static final int MOST_POINTS = 750;

  /** From so many on, digits of the value must first show that its degree is not low. */
  private static final int MANY_POINTS = 100;

  private static final int DIGITS = 60;
  private static final double BUDGET = 1e8;
  private static final int[] CENTRE_BITS = {24, 96};

  private final PolynomialProblem question;
  private final GramProgram gram;
  private final int n;
  private final List<Monomial> basis;
  private final List<Monomial> moments;
  private final Map<Monomial, Integer> places = new HashMap<>();
  private final Run run;

  private GradientBound(PolynomialProblem question, GramProgram gram, Run run) {
    this.question = question;
    this.gram = gram;
    this.run = run;
    n = question.variables().size();
    basis =
        gram.form().ansatz().squares().get(0).basis().stream().map(Polynomial::leading).toList();
    moments = List.copyOf(gram.form().coefficients(0, 0).keySet());
    moments.forEach(u -> places.put(u, places.size() + 1));
  }

  /** Returns the checked optimum of the program of a lower bound, if it is of this kind. */
  static Optional<Solution.Optimal> solve(PolynomialProblem question, GramProgram gram, Run run) {
    if (question.isConstrained() || !question.field().isRationals() || gram.blocks().size() != 1) {
      return Optional.empty();
    }
    GradientBound bound = new GradientBound(question, gram, run);
    double points = bound.mostPoints();
    if (points < LEAST_POINTS || points > MOST_POINTS || !bound.isClosedUnderShifts()) {
      return Optional.empty();
    }
    return (points < MANY_POINTS || bound.seemsOfHighDegree())
        ? FiniteSystem.attempt(BUDGET, run, bound::optimum)
        : Optional.empty();
  }

  /** Also leaves bounds for the time that the critical points take. */
  private boolean seemsOfHighDegree() {
    SolverOptions options = run.options();
    Enclosure bounds =
        run.under(options.withDigits(DIGITS), () -> Decision.enclose(gram.program(), run));
    if (bounds.lower().isEmpty() || bounds.solution().isPresent()) {
      return false;
    }
    options.enclosures().accept(() -> bounds);
    int bits = 3 * DIGITS;
    Scalar value = Scalar.of(bounds.lower().get());
    return value.fixed(bits / 2).bitLength() > 2
        && new Recogniser(NumberField.RATIONALS, bits, bits, LEAST_POINTS - 1, run)
            .adjoin(value.fixed(bits))
            .isEmpty();
  }

  private List<Polynomial> gradient() {
    return IntStream.range(0, n).mapToObj(question.f()::derivative).toList();
  }

  private boolean isClosedUnderShifts() {
    Set<Monomial> members = new HashSet<>(basis);
    return basis.stream()
        .allMatch(
            u ->
                IntStream.range(0, n)
                    .allMatch(
                        i -> u.get(i) == 0 || members.contains(u.over(Monomial.variable(i, n)))));
  }

  private Optional<Solution.Optimal> optimum() {
    run.progress("solving for the critical points of the polynomial");
    Optional<ModularPoints> byValue = FiniteSystem.solve(gradient(), question.f(), n, run);
    Optional<Solution.Optimal> found =
        byValue
            .flatMap(this::least)
            .filter(z -> z.degree() == 1 || z.degree() >= LEAST_POINTS)
            .flatMap(this::optimum);
    if (found.isPresent() || byValue.filter(set -> set.lucky().degree() < mostPoints()).isEmpty()) {
      return found;
    }
    // The value is no parameter at a degenerate critical point, but a linear form is.
    return FiniteSystem.solve(gradient(), FiniteSystem.randomForm(n, run), n, run)
        .flatMap(this::least)
        .filter(z -> z.degree() == 1)
        .flatMap(this::optimum);
  }

  /** Returns the moments of the real point at which f seems least. */
  private Optional<AlgebraicPoint> least(ModularPoints critical) {
    if (critical.lucky().degree() == 0) {
      return Optional.empty();
    }
    RationalPoints set = critical.map(this::withMoments).overQ("critical points", run);
    SparseVector value = linear(question.f());
    return set.realPoints(run).stream()
        .min(Comparator.comparing(z -> z.point().enclose(value, 3 * DIGITS).low()))
        .map(z -> z.irreducible(set.factors(run), run));
  }

  /** Returns Bézout's bound on the critical points. */
  private double mostPoints() {
    return gradient().stream().mapToDouble(Polynomial::degree).reduce(1, (a, b) -> a * b);
  }

  /** Returns the same points, with the values of all monomials as their coordinates. */
  private Parametrization withMoments(Parametrization points) {
    if (points.degree() == 0) {
      return points;
    }
    QuotientRing ring = new QuotientRing(points.field(), points.q());
    double[][] x = points.coordinates();
    Map<Monomial, double[]> numerators = new HashMap<>(Map.of(Monomial.one(n), points.q0()));
    for (int k = moments.size() - 2; k >= 0; k--) {
      int i = moments.get(k).firstVariable();
      double[] lower =
          Objects.requireNonNull(numerators.get(moments.get(k).over(Monomial.variable(i, n))));
      numerators.put(moments.get(k), ring.multiply(lower, x[i]));
    }
    return new Parametrization(
        points.field(),
        points.q(),
        points.q0(),
        moments.stream().map(numerators::get).toArray(double[][]::new));
  }

  /**
   * Takes the moments of the least critical point, whose parameter is its value unless it is
   * rational.
   */
  private Optional<Solution.Optimal> optimum(AlgebraicPoint z) {
    if (z.degree() == 1) {
      Scalar least = linear(question.f()).at(Fields.coordinates(z));
      return shiftedGram()
          .atRational(least)
          .flatMap(entries -> checked(z, AlgebraicNumber.of(least.rational()), entries));
    }
    RealPoint real = new RealPoint(z, run);
    AlgebraicNumber value = new AlgebraicNumber(z.q(), z.interval());
    Optional<Solution.Optimal> found = Optional.empty();
    for (int k = 0; k < CENTRE_BITS.length && found.isEmpty(); k++) {
      int bits = CENTRE_BITS[k];
      List<Scalar> centre = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        SparseVector coordinate = linear(Polynomial.of(Monomial.variable(i, n)));
        centre.add(Scalar.of(Dyadics.round(real.enclose(coordinate, bits + 2).low(), bits)));
      }
      found = shiftedGram().near(centre).flatMap(entries -> checked(z, value, entries));
    }
    return found;
  }

  private ShiftedGram shiftedGram() {
    return new ShiftedGram(question, basis, run);
  }

  private Optional<Solution.Optimal> checked(
      AlgebraicPoint z, AlgebraicNumber value, List<Polynomial> entries) {
    List<SparseVector> primal = new ArrayList<>();
    entries.forEach(entry -> primal.add(linear(entry)));
    primal.add(linear(question.f()));
    List<SparseVector> dual = new ArrayList<>();
    for (int i = 0; i < basis.size(); i++) {
      for (int j = 0; j <= i; j++) {
        dual.add(linear(Polynomial.of(basis.get(i).times(basis.get(j)))));
      }
    }
    Solution.Optimal claim =
        new Solution.Optimal(
            value,
            Reals.map(z, primal),
            List.of(),
            Optional.of(new DualCertificate(List.of(), Reals.map(z, dual))),
            run.options().seed());
    return CertificateCheck.ranked(StatedProgram.of(gram.program()), claim, run);
  }

  /** Returns a polynomial as a linear function of the moments. */
  private SparseVector linear(Polynomial p) {
    Map<Integer, Scalar> terms = new HashMap<>();
    p.terms().forEach((u, c) -> terms.put(Objects.requireNonNull(places.get(u)), c));
    return SparseVector.of(terms);
  }
}
