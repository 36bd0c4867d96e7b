package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.StatedConstraint;
import org.exactsdp.StatedConstraint.Entry;

/** The objective and the constraints as they are stated, and the program that they come to. */
public final class Statements {
  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final Polynomials polynomials;
  private final Convexity convexity;
  private final GeometricMeans means;
  private final ConicForm cones;

  /** Their places count the unused requirements too. */
  private final List<StatedConstraint> stated = new ArrayList<>();

  private Optional<String> label = Optional.empty();
  private int line;
  private Domain constraintsDomain = Domain.EVERYWHERE;
  private Domain objectiveDomain = Domain.EVERYWHERE;
  private Program.Sense sense = Program.Sense.MINIMIZE;
  private Affine objective = Affine.ZERO;
  private Optional<Rational> logarithmFactor = Optional.empty();

  Statements(
      AlgebraicArithmetic numbers,
      Variables variables,
      Polynomials polynomials,
      Convexity convexity,
      GeometricMeans means,
      ConicForm cones) {
    this.numbers = numbers;
    this.variables = variables;
    this.polynomials = polynomials;
    this.convexity = convexity;
    this.means = means;
    this.cones = cones;
  }

  public void optimize(Program.Sense direction, AffineMatrix value, Domain domain) {
    if (!value.isScalar()) {
      throw new IllegalArgumentException(
          "the objective must be one scalar, but it is "
              + value.size()
              + "; take its trace, its sum or one entry");
    }
    boolean least = direction == Program.Sense.MINIMIZE;
    Affine function = value.get(0, 0);
    Optional<GeometricMeans.Logarithms> logarithms = means.ofLogarithms(function, least ? -1 : 1);
    if (logarithms.isPresent()) {
      objective = logarithms.get().mean();
    } else if (least) {
      objective = convexity.convex(function, "the objective");
    } else {
      objective = convexity.concave(function, "the objective");
    }
    logarithmFactor = logarithms.map(GeometricMeans.Logarithms::factor);
    sense = direction;
    objectiveDomain = domain;
  }

  /** Requires the variables to lie where the functions of a constraint are defined. */
  public void restrictTo(Domain domain) {
    constraintsDomain = constraintsDomain.and(domain);
  }

  public void semidefinite(AffineMatrix matrix, boolean strict) {
    AffineMatrix linear = convexity.concave(matrix);
    int first = cones.requirements().size();
    cones.state(Constraint.Kind.MATRIX, linear, strict);
    int count = cones.requirements().size() - first;
    record(matrix, first, Collections.nCopies(count, List.of()), List.of());
  }

  /** Bounds each entry from below by 0, once for entries that are the same. */
  public void nonNegative(AffineMatrix matrix, boolean strict) {
    Map<Affine, List<Entry>> entries = new LinkedHashMap<>();
    matrix.forEach(
        (row, column, entry) ->
            entries
                .computeIfAbsent(entry, unseen -> new ArrayList<>())
                .add(new Entry(row, column, false, false)));
    if (matrix.count() < matrix.rows() * matrix.columns() && (strict || matrix.isScalar())) {
      entries.put(Affine.ZERO, List.of(firstZero(matrix)));
    }
    List<Affine> linear =
        entries.keySet().stream().map(entry -> convexity.concave(entry, "an inequality")).toList();
    int first = state(Constraint.Kind.INEQUALITY, linear, strict);
    record(matrix, first, entries.values(), List.of());
  }

  private static Entry firstZero(AffineMatrix matrix) {
    int place = 0;
    while (!matrix.get(place % matrix.rows(), place / matrix.rows()).isZero()) {
      place++;
    }
    return new Entry(place % matrix.rows(), place / matrix.rows(), false, false);
  }

  /** Sets each entry to 0, or each coefficient of a polynomial. */
  public void zero(AffineMatrix matrix) {
    if (!Polynomials.hasIndeterminates(matrix)) {
      zero(matrix.map(convexity::affine, numbers), List.of());
      return;
    }
    List<Affine> coefficients = new ArrayList<>();
    List<String> monomials = new ArrayList<>();
    matrix.forEach(
        (row, column, entry) ->
            polynomials
                .coefficients(entry)
                .forEach(
                    (monomial, coefficient) -> {
                      coefficients.add(convexity.affine(coefficient));
                      monomials.add(
                          polynomials.text(monomial)
                              + (matrix.isScalar() ? "" : Polynomials.entry(row, column)));
                    }));
    zero(AffineMatrix.column(coefficients, numbers), monomials);
  }

  /**
   * Sets the real and imaginary parts of affine entries to 0, once for those that differ at most in
   * sign, and returns the number of this statement.
   */
  int zero(AffineMatrix matrix, List<String> monomials) {
    Map<Affine, List<Entry>> parts = new LinkedHashMap<>();
    matrix.forEach(
        (row, column, entry) -> {
          for (boolean imaginary : new boolean[] {false, true}) {
            Affine part = imaginary ? entry.imaginary() : entry.real();
            if (!part.isZero()) {
              boolean negated = !parts.isEmpty() && parts.containsKey(part.negate());
              parts
                  .computeIfAbsent(negated ? part.negate() : part, unseen -> new ArrayList<>())
                  .add(new Entry(row, column, imaginary, negated));
            }
          }
        });
    if (parts.isEmpty() && matrix.isScalar()) {
      parts.put(Affine.ZERO, List.of(firstZero(matrix)));
    }
    record(
        matrix, state(Constraint.Kind.EQUALITY, parts.keySet(), false), parts.values(), monomials);
    return stated.size() - 1;
  }

  public void zeroTriangle(AffineMatrix argument) {
    AffineMatrix matrix = argument.map(convexity::affine, numbers);
    MatrixArithmetic.requireHermitian(matrix, numbers);
    List<Affine> parts = new ArrayList<>();
    List<List<Entry>> entries = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        parts.add(Convexity.real(matrix.get(i, j), "a symmetric matrix"));
        Entry below = new Entry(i, j, false, false);
        entries.add(i == j ? List.of(below) : List.of(below, new Entry(j, i, false, false)));
      }
    }
    record(matrix, state(Constraint.Kind.EQUALITY, parts, false), entries, List.of());
  }

  /** Returns the place of the first. */
  private int state(Constraint.Kind kind, Collection<Affine> functions, boolean strict) {
    int first = cones.requirements().size();
    functions.forEach(function -> cones.state(kind, AffineMatrix.of(function), strict));
    return first;
  }

  private void record(
      AffineMatrix matrix, int first, Collection<List<Entry>> entries, List<String> monomials) {
    stated.add(
        new StatedConstraint(
            label, line, matrix.rows(), matrix.columns(), first, List.copyOf(entries), monomials));
  }

  public void labelled(String name, int at, Runnable constraints) {
    Optional<String> outerLabel = label;
    int outerLine = line;
    label = name.isEmpty() ? label : Optional.of(name);
    line = at;
    try {
      constraints.run();
    } finally {
      label = outerLabel;
      line = outerLine;
    }
  }

  public List<StatedConstraint> stated() {
    int[] unused = unused().requirements().stream().toArray();
    List<StatedConstraint> placed = new ArrayList<>();
    int skipped = 0;
    for (StatedConstraint own : stated) {
      while (skipped < unused.length && unused[skipped] < own.first()) {
        skipped++;
      }
      placed.add(
          new StatedConstraint(
              own.label(),
              own.line(),
              own.rows(),
              own.columns(),
              own.first() - skipped,
              own.entries(),
              own.monomials()));
    }
    return List.copyOf(placed);
  }

  public Program program(Comparator<String> byName) {
    ConicForm.Unused unused = unused();
    List<Requirement> used =
        IntStream.range(0, cones.requirements().size())
            .filter(place -> !unused.requirements().get(place))
            .mapToObj(cones.requirements()::get)
            .toList();
    return ProgramAssembly.program(
        sense, objective, used, variables.order(byName, unused.variables()), numbers);
  }

  Variables.Order order(Comparator<String> byName) {
    return variables.order(byName, unused().variables());
  }

  Optional<Rational> logarithmFactor() {
    return logarithmFactor;
  }

  private ConicForm.Unused unused() {
    List<Affine> used = new ArrayList<>(constraintsDomain.and(objectiveDomain).functions());
    used.add(objective);
    return cones.unused(used);
  }
}
