package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Interpretation;
import org.exactsdp.SosStatement;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.UnknownPolynomial;
import org.exactsdp.VariableGroup;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.GramForm;
import org.exactsdp.internal.sos.Monomial;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.SosConstraint;

/** The unknown polynomials and the sums of squares of a model, and the way back to them. */
public final class PolynomialProgram {
  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final Polynomials polynomials;
  private final Convexity convexity;
  private final ConicForm cones;
  private final Statements statements;
  private final Run run;

  /** Both wait for the order of the variables. */
  private final List<Function<Variables.Order, UnknownPolynomial>> unknowns = new ArrayList<>();

  private final List<Function<Variables.Order, SosStatement>> sums = new ArrayList<>();

  PolynomialProgram(
      AlgebraicArithmetic numbers,
      Variables variables,
      Polynomials polynomials,
      Convexity convexity,
      ConicForm cones,
      Statements statements,
      Run run) {
    this.run = run;
    this.numbers = numbers;
    this.variables = variables;
    this.polynomials = polynomials;
    this.convexity = convexity;
    this.cones = cones;
    this.statements = statements;
  }

  public Affine indeterminate(String name) {
    variables.reserve(name);
    return polynomials.declare(name);
  }

  /**
   * Declares the coefficients as a matrix, with a row for each monomial and a column for each
   * entry.
   */
  public AffineMatrix unknown(
      String name, VariableGroup.Shape shape, int rows, int columns, AffineMatrix monomials) {
    if (shape != VariableGroup.Shape.REAL && shape != VariableGroup.Shape.SYMMETRIC) {
      throw new IllegalArgumentException("an unknown polynomial is real, or real and symmetric");
    }
    String role = "an unknown polynomial is made of distinct monomials in the indeterminates";
    List<Monomial> basis = polynomials.monomialsIn(monomials, role);
    if (basis.isEmpty() || new HashSet<>(basis).size() < basis.size()) {
      throw new IllegalArgumentException(role);
    }
    VariableGroup entries = new VariableGroup(name, shape, rows, columns, 0);
    variables.requireRoom((long) basis.size() * entries.count());
    AffineMatrix coefficients =
        variables.matrix(name, VariableGroup.Shape.REAL, basis.size(), entries.count());
    AffineMatrix.Builder matrix = new AffineMatrix.Builder(rows, columns, numbers);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        for (int k = 0; k < basis.size(); k++) {
          Affine coefficient = coefficients.get(k, place(entries, row, column));
          matrix.add(row, column, polynomials.of(basis.get(k), coefficient));
        }
      }
    }
    unknowns.add(order -> described(entries, basis, coefficients, order));
    return matrix.build();
  }

  /** Counts the entries row by row, of the upper triangle only if that fixes the rest. */
  private static int place(VariableGroup entries, int row, int column) {
    if (!entries.shape().isMirrored()) {
      return row * entries.columns() + column;
    }
    int above = Math.min(row, column);
    return above * entries.columns() - above * (above + 1) / 2 + Math.max(row, column);
  }

  private UnknownPolynomial described(
      VariableGroup entries,
      List<Monomial> basis,
      AffineMatrix coefficients,
      Variables.Order order) {
    int n = polynomials.names().size();
    List<Integer> leadingFirst =
        IntStream.range(0, basis.size())
            .boxed()
            .sorted(Comparator.comparing(k -> basis.get(k).resized(n)))
            .toList();
    List<List<List<Integer>>> places = new ArrayList<>();
    for (int row = 0; row < entries.rows(); row++) {
      places.add(new ArrayList<>());
      for (int column = 0; column < entries.columns(); column++) {
        int entry = place(entries, row, column);
        places
            .get(row)
            .add(
                leadingFirst.stream()
                    .map(k -> order.coordinate(coefficients.get(k, entry).lastVariable()))
                    .toList());
      }
    }
    return new UnknownPolynomial(
        entries.name(),
        leadingFirst.stream().map(k -> polynomials.text(basis.get(k))).toList(),
        places);
  }

  /** Requires Putinar's identity for a symmetric matrix, of an order or of the least that fits. */
  public void sumOfSquares(
      AffineMatrix matrix,
      List<AffineMatrix> nonNegative,
      List<AffineMatrix> zero,
      OptionalInt order) {
    if (polynomials.names().isEmpty()) {
      throw new IllegalArgumentException(
          "a sum of squares needs indeterminates; declare them above it, as in indeterminates x, y");
    }
    if (!matrix.isReal()) {
      throw new IllegalArgumentException("a sum of squares must have real coefficients");
    }
    MatrixArithmetic.requireHermitian(matrix, numbers);
    if (!nonNegative.stream().allMatch(AffineMatrix::isVector)) {
      throw new IllegalArgumentException(
          "the inequalities of a set are between scalars or vectors, not between matrices");
    }
    List<SortedMap<Monomial, Affine>> triangle = new ArrayList<>();
    numbers.spend((long) matrix.rows() * matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column <= row; column++) {
        triangle.add(polynomials.coefficients(matrix.get(row, column)));
      }
    }
    triangle.forEach(entry -> entry.replaceAll((u, coefficient) -> convexity.affine(coefficient)));
    state(matrix, triangle, known(nonNegative), known(zero), order);
  }

  private List<SortedMap<Monomial, Affine>> known(List<AffineMatrix> matrices) {
    List<SortedMap<Monomial, Affine>> all = new ArrayList<>();
    for (Affine entry :
        matrices.stream().flatMap(own -> own.nonZeros().stream()).distinct().toList()) {
      SortedMap<Monomial, Affine> coefficients = polynomials.coefficients(entry);
      if (!entry.isReal() || !Polynomials.isKnown(coefficients)) {
        throw new IllegalArgumentException(
            "the polynomials of a set must have known real coefficients: an unknown one would be"
                + " multiplied by an unknown multiplier, which is not linear");
      }
      all.add(coefficients);
    }
    return all;
  }

  private void state(
      AffineMatrix matrix,
      List<SortedMap<Monomial, Affine>> triangle,
      List<SortedMap<Monomial, Affine>> inequalities,
      List<SortedMap<Monomial, Affine>> equations,
      OptionalInt order) {
    List<SortedMap<Monomial, Affine>> set =
        Stream.concat(inequalities.stream(), equations.stream()).toList();
    // An identity stays one when an indeterminate that is nowhere else is set to 0.
    List<Integer> occurring = occurring(Stream.concat(triangle.stream(), set.stream()));
    UnaryOperator<Monomial> restricted = u -> new Monomial(occurring.stream().map(u::get).toList());
    NumberField field =
        set.stream()
            .flatMap(g -> g.values().stream())
            .map(coefficient -> coefficient.constant().field())
            .reduce(NumberField.RATIONALS, numbers::common);
    Function<Map<Monomial, Affine>, Polynomial> overField =
        g -> {
          Map<Monomial, Scalar> terms = new HashMap<>();
          g.forEach((u, c) -> terms.put(restricted.apply(u), numbers.into(field, c.constant())));
          return new Polynomial(terms);
        };
    List<Map<Monomial, Affine>> entries = new ArrayList<>();
    for (Map<Monomial, Affine> entry : triangle) {
      Map<Monomial, Affine> own = new HashMap<>();
      entry.forEach((u, coefficient) -> own.put(restricted.apply(u), coefficient));
      entries.add(own);
    }
    SosConstraint asked =
        new SosConstraint(
            occurring.size(),
            matrix.rows(),
            entries.stream().<Set<Monomial>>map(Map::keySet).toList(),
            inequalities.stream().map(overField).toList(),
            equations.stream().map(overField).toList());
    GramForm form = GramForm.of(asked, order.orElse(asked.leastOrder()), run);
    List<String> names = occurring.stream().map(polynomials.names()::get).toList();
    int first = variables.auxiliary(form.unknownCount());
    form.blocks().forEach(block -> cones.state(Constraint.Kind.MATRIX, gram(block, first), false));
    int statement = equate(form, first, entries, matrix.rows(), names);
    sums.add(
        places ->
            new StatedSquares(
                statement,
                form,
                matrix.rows(),
                field,
                names,
                IntStream.range(first, first + form.unknownCount())
                    .mapToObj(places::coordinate)
                    .toList()));
  }

  private List<Integer> occurring(Stream<SortedMap<Monomial, Affine>> all) {
    List<Monomial> monomials = all.flatMap(p -> p.keySet().stream()).toList();
    return IntStream.range(0, polynomials.names().size())
        .filter(x -> monomials.stream().anyMatch(u -> u.get(x) > 0))
        .boxed()
        .toList();
  }

  private AffineMatrix gram(Block block, int first) {
    AffineMatrix.Builder gram = new AffineMatrix.Builder(block.size(), block.size(), numbers);
    for (int row = 0; row < block.size(); row++) {
      for (int column = 0; column < block.size(); column++) {
        gram.add(row, column, affine(block.get(row, column), first));
      }
    }
    return gram.build();
  }

  /** States "polynomial less squares = 0", whose multipliers are then the moments. */
  private int equate(
      GramForm form, int first, List<Map<Monomial, Affine>> entries, int rows, List<String> names) {
    List<Affine> differences = new ArrayList<>();
    List<String> monomials = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column <= row; column++) {
        Map<Monomial, Affine> entry = entries.get(SymmetricMatrix.index(row, column));
        // An entry beside the diagonal meets its moment twice.
        Scalar times = Scalar.of(row == column ? 1 : 2);
        for (Map.Entry<Monomial, SparseVector> term : form.coefficients(row, column).entrySet()) {
          Affine own = entry.getOrDefault(term.getKey(), Affine.ZERO);
          differences.add(
              own.plus(affine(term.getValue(), first).negate(), numbers).times(times, numbers));
          monomials.add(
              Polynomials.text(term.getKey(), names)
                  + (rows == 1 ? "" : Polynomials.entry(/* row= */ column, /* column= */ row)));
        }
      }
    }
    return statements.zero(AffineMatrix.column(differences, numbers), monomials);
  }

  private Affine affine(SparseVector form, int first) {
    List<Affine> terms = new ArrayList<>();
    for (int k = 0; k < form.count(); k++) {
      terms.add(Affine.variable(first + form.place(k) - 1, false).times(form.value(k), numbers));
    }
    return Affine.sum(terms, numbers);
  }

  public Interpretation interpretation(Comparator<String> byName) {
    if (unknowns.isEmpty() && sums.isEmpty()) {
      return new Interpretation(List.of(), List.of(), statements.logarithmFactor());
    }
    Variables.Order order = statements.order(byName);
    return new Interpretation(
        unknowns.stream().map(unknown -> unknown.apply(order)).toList(),
        sums.stream().map(sum -> sum.apply(order)).toList(),
        statements.logarithmFactor());
  }
}
