package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * The semidefinite program of an ansatz. Its variables are the lower triangles of the Gram
 * matrices, the multipliers' coefficients and, for a lower bound, t. It has one equation for each
 * monomial. Saved witnesses depend on this order.
 */
final class GramProgram {
  private final PolynomialProblem question;
  private final Ansatz ansatz;
  private final boolean lowerBound;
  private final List<String> names = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Monomial, SparseVector.Sum> coefficients = new TreeMap<>();
  private final List<SparseVector> equations = new ArrayList<>();
  private final int gramEntries;

  /** Returns the program; empty if f has a term that no identity of the order has. */
  static Optional<GramProgram> of(
      PolynomialProblem question, int order, boolean lowerBound, Run run) {
    if (!question.isConstrained() && question.f().degree() % 2 == 1) {
      return Optional.empty();
    }
    Ansatz ansatz = Ansatz.of(question, order, lowerBound, run);
    return Optional.of(new GramProgram(question, ansatz, lowerBound, run))
        .filter(gram -> gram.equations.stream().noneMatch(SparseVector::isConstant));
  }

  private GramProgram(PolynomialProblem question, Ansatz ansatz, boolean lowerBound, Run run) {
    this.question = question;
    this.ansatz = ansatz;
    this.lowerBound = lowerBound;
    for (Ansatz.GramBlock part : ansatz.squares()) {
      List<Polynomial> u = part.basis();
      int first = names.size() + 1;
      for (int i = 0; i < u.size(); i++) {
        run.checkAlive();
        Polynomial twice = part.factor().plus(Scalar.ONE, part.factor());
        for (int j = 0; j <= i; j++) {
          String name = "G" + (blocks.size() + 1) + "_" + (i + 1) + "_" + (j + 1);
          addUnknown(name, (i == j ? part.factor() : twice).times(u.get(i)).times(u.get(j)));
        }
      }
      blocks.add(
          Block.of(
              u.size(),
              (i, j) -> SparseVector.of(first + SymmetricMatrix.index(i, j), Scalar.ONE)));
    }
    gramEntries = names.size();
    for (Ansatz.GramBlock part : ansatz.multipliers()) {
      run.checkAlive();
      part.basis()
          .forEach(u -> addUnknown("p" + (names.size() - gramEntries + 1), part.factor().times(u)));
    }
    if (lowerBound) {
      addUnknown("t", question.constant(Scalar.ONE));
    }
    question.f().terms().forEach((u, c) -> coefficient(u).add(0, c.negate()));
    coefficients.values().forEach(sum -> equations.add(sum.build()));
  }

  private void addUnknown(String name, Polynomial term) {
    names.add(name);
    term.terms().forEach((u, c) -> coefficient(u).add(names.size(), c));
  }

  private SparseVector.Sum coefficient(Monomial monomial) {
    return coefficients.computeIfAbsent(monomial, key -> new SparseVector.Sum());
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns the program whose squares have, in each block, the span of a matrix's rows. */
  GramProgram within(List<Matrix> bases, Run run) {
    return new GramProgram(question, ansatz.within(bases), lowerBound, run);
  }

  /**
   * Returns the dual side, unless the equations have no solution: the least L(f) over linear forms
   * L that annul the multiples of each h, and whose moment matrices are semidefinite with a trace
   * from 1 to 2. Its sign is that of the best least eigenvalue of the Gram matrices.
   */
  Optional<SparseSdp> moments(Run run) {
    if (LinearSystem.solve(names.size(), equations, run).isEmpty()) {
      return Optional.empty();
    }
    int n = equations.size();
    List<SparseVector.Sum> columns =
        Stream.generate(SparseVector.Sum::new).limit(names.size() + 1L).toList();
    for (int e = 0; e < n; e++) {
      SparseVector equation = equations.get(e);
      for (int k = 0; k < equation.count(); k++) {
        columns.get(equation.place(k)).add(e + 1, equation.value(k));
      }
    }
    List<SparseVector> forms = columns.stream().map(SparseVector.Sum::build).toList();
    Scalar half = Scalar.of(2).inverse();
    List<Block> matrices = new ArrayList<>();
    SparseVector.Sum sum = new SparseVector.Sum();
    for (Block block : blocks) {
      Block matrix =
          Block.of(
              block.size(),
              (i, j) -> forms.get(block.get(i, j).place(0)).scale(i == j ? Scalar.ONE : half));
      matrix.addPairing(Matrix.identity(block.size()), sum);
      matrices.add(matrix);
    }
    SparseVector trace = sum.build();
    matrices.add(Block.scalar(SparseVector.of(0, Scalar.of(-1)).plus(Scalar.ONE, trace)));
    matrices.add(Block.scalar(SparseVector.of(0, Scalar.of(2)).plus(Scalar.of(-1), trace)));
    SparseSdp sdp =
        new SparseSdp(NumberField.RATIONALS, n, forms.get(0).scale(Scalar.of(-1)), matrices)
            .on(
                LinearSystem.solve(n, forms.subList(gramEntries + 1, forms.size()), run)
                    .orElseThrow());
    int left = sdp.variableCount();
    return Optional.of(
        sdp.on(AffineMap.keeping(left, LinearSystem.independentColumns(left, sdp.entries(), run))));
  }

  Program program() {
    int n = names.size();
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(Programs.constraint(Constraint.Kind.MATRIX, block, n, false, false));
    }
    equations.stream()
        .map(h -> Programs.constraint(Constraint.Kind.EQUALITY, Block.scalar(h), n, false, false))
        .forEach(constraints::add);
    SparseVector objective = lowerBound ? SparseVector.unit(n) : SparseVector.ZERO;
    return Programs.program(
        names, Program.Sense.MAXIMIZE, objective, constraints, NumberField.RATIONALS);
  }

  /**
   * Returns the mean of the measure whose moments a multiplier holds. Where a change of sign keeps
   * a variable out of the block of 1, its mean is 0.
   */
  AlgebraicPoint mean(AlgebraicPoint multiplier) {
    int n = question.variables().size();
    Polynomial one = question.constant(Scalar.ONE);
    int first = 0;
    int b = 0;
    while (!ansatz.squares().get(b).basis().contains(one)) {
      first += blocks.get(b++).entries().size();
    }
    List<Polynomial> basis = ansatz.squares().get(b).basis();
    List<List<BigInteger>> numerators = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int row = basis.indexOf(Polynomial.of(Monomial.variable(i, n)));
      numerators.add(
          row < 0
              ? List.of(BigInteger.ZERO)
              : multiplier
                  .coordinates()
                  .get(first + SymmetricMatrix.index(row, basis.indexOf(one))));
    }
    return new AlgebraicPoint(multiplier.q(), multiplier.q0(), numerators, multiplier.interval());
  }

  /** Returns the identity at a feasible point, unchecked. */
  Identity identity(List<Scalar> x, Run run) {
    List<Identity.Square> squares = new ArrayList<>();
    for (int b = 0; b < blocks.size(); b++) {
      squares.addAll(squares(blocks.get(b).at(x), ansatz.squares().get(b), run));
    }
    List<Identity.Multiple> multiples = new ArrayList<>();
    int place = gramEntries;
    for (Ansatz.GramBlock part : ansatz.multipliers()) {
      List<Scalar> values = x.subList(place, place + part.basis().size());
      multiples.add(new Identity.Multiple(part.combination(values), part.factor()));
      place += values.size();
    }
    multiples.removeIf(multiple -> multiple.multiplier().isZero());
    Scalar bound = lowerBound ? x.get(place) : Scalar.ZERO;
    return new Identity(Fields.fieldOf(x), bound, squares, multiples);
  }

  /** Factors a Gram matrix as L D L', and moves each column's denominators into its weight. */
  private static List<Identity.Square> squares(Matrix gram, Ansatz.GramBlock part, Run run) {
    int size = gram.rows();
    Scalar[][] a = new Scalar[size][];
    Arrays.setAll(a, i -> gram.row(i).toArray(new Scalar[0]));
    List<Identity.Square> squares = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (a[k][k].isZero()) {
        continue;
      }
      Scalar inverse = a[k][k].inverse();
      List<Scalar> column = new ArrayList<>(Collections.nCopies(size, Scalar.ZERO));
      column.set(k, Scalar.ONE);
      for (int i = k + 1; i < size; i++) {
        run.checkAlive();
        Scalar factor = a[i][k].multiply(inverse);
        column.set(i, factor);
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[j][k]));
        }
      }
      Polynomial base = part.combination(column);
      Scalar common = Scalar.of(Scalar.commonDenominator(base.terms().values()));
      if (base.coefficient(base.leading()).signum() < 0) {
        common = common.negate();
      }
      squares.add(
          new Identity.Square(
              a[k][k].divide(common.multiply(common)), base.map(common::multiply), part.factor()));
    }
    return squares;
  }
}
