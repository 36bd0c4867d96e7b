package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;

/**
 * The semidefinite program of an ansatz. Its variables are the lower triangles of the Gram
 * matrices, the multipliers' coefficients and, for a lower bound, t. It has one equation for each
 * monomial. Saved witnesses depend on this order.
 */
final class GramProgram {
  private final Ansatz ansatz;
  private final boolean lowerBound;
  private final List<String> names = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Monomial, SparseVector.Sum> coefficients = new TreeMap<>();
  private final List<SparseVector> equations = new ArrayList<>();
  private final int gramEntries;

  /** Returns the program; empty if f has a term that no identity of the order has. */
  static Optional<GramProgram> of(Question question, int order, boolean lowerBound, Run run) {
    if (!question.isConstrained() && question.f().degree() % 2 == 1) {
      return Optional.empty();
    }
    Ansatz ansatz = Ansatz.of(question, order, lowerBound, run);
    return Optional.of(new GramProgram(question, ansatz, lowerBound, run))
        .filter(gram -> gram.equations.stream().noneMatch(SparseVector::isConstant));
  }

  private GramProgram(Question question, Ansatz ansatz, boolean lowerBound, Run run) {
    this.ansatz = ansatz;
    this.lowerBound = lowerBound;
    for (Ansatz.Part part : ansatz.squares()) {
      List<Monomial> u = part.monomials();
      int first = names.size() + 1;
      for (int i = 0; i < u.size(); i++) {
        run.checkAlive();
        Polynomial twice = part.factor().plus(Scalar.ONE, part.factor());
        for (int j = 0; j <= i; j++) {
          String name = "G" + (blocks.size() + 1) + "_" + (i + 1) + "_" + (j + 1);
          addUnknown(name, i == j ? part.factor() : twice, u.get(i).times(u.get(j)));
        }
      }
      blocks.add(
          Block.of(
              u.size(),
              (i, j) -> SparseVector.of(first + SymmetricMatrix.index(i, j), Scalar.ONE)));
    }
    gramEntries = names.size();
    for (Ansatz.Part part : ansatz.multipliers()) {
      run.checkAlive();
      part.monomials()
          .forEach(u -> addUnknown("p" + (names.size() - gramEntries + 1), part.factor(), u));
    }
    if (lowerBound) {
      addUnknown("t", question.constant(Scalar.ONE), Monomial.one(question.variables().size()));
    }
    question.f().terms().forEach((u, c) -> coefficient(u).add(0, c.negate()));
    coefficients.values().forEach(sum -> equations.add(sum.build()));
  }

  private void addUnknown(String name, Polynomial factor, Monomial monomial) {
    names.add(name);
    factor.terms().forEach((u, c) -> coefficient(u.times(monomial)).add(names.size(), c));
  }

  private SparseVector.Sum coefficient(Monomial monomial) {
    return coefficients.computeIfAbsent(monomial, key -> new SparseVector.Sum());
  }

  List<Block> blocks() {
    return blocks;
  }

  List<SparseVector> equations() {
    return equations;
  }

  int variableCount() {
    return names.size();
  }

  Program program() {
    return programWith(List.of());
  }

  /** Returns the program with more rational equations. */
  Program programWith(List<SparseVector> more) {
    int n = names.size();
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(Programs.constraint(Constraint.Kind.MATRIX, block, n, false, false));
    }
    Stream.concat(equations.stream(), more.stream())
        .map(h -> Programs.constraint(Constraint.Kind.EQUALITY, Block.scalar(h), n, false, false))
        .forEach(constraints::add);
    SparseVector objective = lowerBound ? SparseVector.of(n, Scalar.ONE) : SparseVector.ZERO;
    return Programs.program(
        names, Program.Sense.MAXIMIZE, objective, constraints, NumberField.RATIONALS);
  }

  /** Returns the identity at a feasible point, unchecked. */
  Identity identity(List<Scalar> x, Run run) {
    List<Identity.Square> squares = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      squares.addAll(squares(blocks.get(b).at(x), ansatz.squares().get(b), run));
    }
    List<Identity.Multiple> multiples = new ArrayList<>();
    int place = gramEntries;
    for (Ansatz.Part part : ansatz.multipliers()) {
      Map<Monomial, Scalar> terms = new HashMap<>();
      for (Monomial u : part.monomials()) {
        terms.put(u, x.get(place++));
      }
      multiples.add(new Identity.Multiple(new Polynomial(terms), part.factor()));
    }
    multiples.removeIf(multiple -> multiple.multiplier().isZero());
    Scalar bound = lowerBound ? x.get(place) : Scalar.ZERO;
    return new Identity(Fields.fieldOf(x), bound, squares, multiples);
  }

  /** Factors a Gram matrix as L D L', and moves each column's denominators into its weight. */
  private static List<Identity.Square> squares(Matrix gram, Ansatz.Part part, Run run) {
    int size = gram.rows();
    Scalar[][] a = new Scalar[size][];
    Arrays.setAll(a, i -> gram.row(i).toArray(new Scalar[0]));
    List<Identity.Square> squares = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (a[k][k].isZero()) {
        continue;
      }
      Scalar inverse = a[k][k].inverse();
      Map<Monomial, Scalar> column = new HashMap<>(Map.of(part.monomials().get(k), Scalar.ONE));
      for (int i = k + 1; i < size; i++) {
        run.checkAlive();
        Scalar factor = a[i][k].multiply(inverse);
        column.put(part.monomials().get(i), factor);
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[j][k]));
        }
      }
      Scalar common = Scalar.of(Scalar.commonDenominator(column.values()));
      squares.add(
          new Identity.Square(
              a[k][k].divide(common.multiply(common)),
              new Polynomial(column).map(common::multiply),
              part.factor()));
    }
    return squares;
  }
}
