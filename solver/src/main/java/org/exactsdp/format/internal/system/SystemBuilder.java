package org.exactsdp.format.internal.system;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.InputException;
import org.exactsdp.format.SystemWriter.Form;
import org.exactsdp.format.internal.text.Expressible;
import org.exactsdp.format.internal.text.WrittenScale;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.rational.Vectors;

/** Builds a critical system, in the unknowns of the dual, then x, then the value. */
final class SystemBuilder {
  private static final int MOST_UNKNOWNS = 300;
  private static final int MOST_ROWS_FOR_MINORS = 7;

  private final Form form;
  private final List<Integer> ranks;
  private final List<Pencil> blocks = new ArrayList<>();
  private final List<Rational> objective;
  private final int n;
  private final List<String> names = new ArrayList<>();
  private final Set<MultivariatePolynomial<BigInteger>> equations = new LinkedHashSet<>();

  SystemBuilder(Program program, Form form, List<Integer> ranks) {
    this.form = form;
    this.ranks = ranks;
    Expressible.requireRationalAndClosed(program, "a critical system");
    if (program.constraints().stream().anyMatch(Constraint::hermitian)) {
      throw new InputException(
          "a critical system holds no Hermitian constraint, as its real double has infinitely many"
              + " multipliers; write .lmi, .sdpb, .dat-s or .cbf");
    }
    requireAtMost(program.variables().size(), MOST_UNKNOWNS, "variables");
    List<List<Rational>> equalities =
        program.constraints().stream()
            .filter(constraint -> constraint.kind() == Constraint.Kind.EQUALITY)
            .map(constraint -> constraint.pencil().entry(0, 0))
            .toList();
    AffineMap space =
        Programs.solve(program.variables().size(), equalities)
            .orElseThrow(() -> new InputException("the equalities clash: no point is critical"));
    int entries = 0;
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() != Constraint.Kind.EQUALITY) {
        entries += SymmetricMatrix.index(constraint.pencil().size(), 0);
        requireAtMost(entries, MOST_UNKNOWNS, "matrix entries");
        blocks.add(Programs.on(constraint.pencil(), space));
      }
    }
    n = space.dimension();
    objective = Programs.dense(space.pull(Programs.sparse(program.objective())), n);
    if (form != Form.KKT) {
      checkRanks();
    }
  }

  private static void requireAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new LimitException(
          "a critical system with more than " + limit + " " + what + " is past the limit");
    }
  }

  private void checkRanks() {
    List<Integer> sizes = blocks.stream().map(Pencil::size).toList();
    if (ranks.size() != sizes.size()
        || IntStream.range(0, sizes.size())
            .anyMatch(b -> ranks.get(b) < 0 || ranks.get(b) > sizes.get(b))) {
      throw new InputException(
          "this form needs one rank for each matrix and each inequality, from 0 up to its size;"
              + " the sizes are "
              + sizes);
    }
    if (form == Form.MINORS) {
      sizes.forEach(size -> requireAtMost(size, MOST_ROWS_FOR_MINORS, "rows under its minors"));
    }
  }

  CriticalSystem build() {
    if (form == Form.CHART) {
      chart();
    } else {
      kkt();
    }
    List<Rational> graph = new ArrayList<>(objective);
    graph.add(Rational.of(-1));
    require(affine(graph, firstOfX(), denominator(graph.stream())));
    return new CriticalSystem(List.copyOf(names), List.copyOf(equations));
  }

  private void kkt() {
    int entries = blocks.stream().mapToInt(block -> SymmetricMatrix.index(block.size(), 0)).sum();
    AffineMap duals =
        Programs.solve(entries, stationarity())
            .orElseThrow(
                () ->
                    new InputException(
                        "the objective varies where no constraint does: no point is critical"));
    name("z", duals.dimension());
    nameXAndValue();
    List<List<Rational>> coordinates = Programs.dense(duals);
    // The remaining equations are homogeneous in Z, so a multiple of it will do.
    Rational scale = denominator(coordinates.stream().flatMap(List::stream));
    int offset = 0;
    for (int b = 0; b < blocks.size(); b++) {
      int m = blocks.get(b).size();
      int start = offset;
      PolynomialMatrix a = pencil(blocks.get(b));
      PolynomialMatrix z =
          matrix(
              m,
              m,
              (i, j) -> affine(coordinates.get(start + SymmetricMatrix.index(i, j)), 0, scale));
      a.times(z).entries().forEach(this::require);
      if (form == Form.MINORS) {
        a.symmetricMinors(ranks.get(b) + 1).forEach(this::require);
        z.symmetricMinors(m - ranks.get(b) + 1).forEach(this::require);
      }
      offset += SymmetricMatrix.index(m, 0);
    }
  }

  private void chart() {
    int yCount = 0;
    int wCount = 0;
    for (int b = 0; b < blocks.size(); b++) {
      int corank = blocks.get(b).size() - ranks.get(b);
      yCount += ranks.get(b) * corank;
      wCount += SymmetricMatrix.index(corank, 0);
    }
    name("y", yCount);
    name("w", wCount);
    nameXAndValue();
    List<MultivariatePolynomial<BigInteger>> dual = new ArrayList<>();
    int nextY = 0;
    int nextW = yCount;
    for (int b = 0; b < blocks.size(); b++) {
      dual.addAll(chartOfBlock(blocks.get(b), ranks.get(b), nextY, nextW));
      int corank = blocks.get(b).size() - ranks.get(b);
      nextY += ranks.get(b) * corank;
      nextW += SymmetricMatrix.index(corank, 0);
    }
    for (List<Rational> equation : stationarity()) {
      require(combination(equation, dual::get, denominator(equation.stream())));
    }
  }

  /** Requires the reduced entries of A(x) Y to vanish, and returns the triangle of Y W Y^T. */
  private List<MultivariatePolynomial<BigInteger>> chartOfBlock(
      Pencil block, int r, int firstY, int firstW) {
    int m = block.size();
    int k = m - r;
    PolynomialMatrix y =
        matrix(
            m,
            k,
            (i, j) ->
                i < r ? unknown(firstY + i * k + j) : i - r == j ? zero().createOne() : zero());
    PolynomialMatrix w = matrix(k, k, (i, j) -> unknown(firstW + SymmetricMatrix.index(i, j)));
    PolynomialMatrix kernel = pencil(block).times(y);
    PolynomialMatrix z = y.times(w).times(y.transposed());
    List<MultivariatePolynomial<BigInteger>> triangle = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < (i < r ? k : i - r + 1); j++) {
        require(kernel.get(i, j));
      }
      for (int j = 0; j <= i; j++) {
        triangle.add(z.get(i, j));
      }
    }
    return triangle;
  }

  /** Returns the equations that Z pairs with each Ai to its cost, in the triangles of Z. */
  private List<List<Rational>> stationarity() {
    List<List<Rational>> rows = new ArrayList<>();
    for (int i = 1; i <= n; i++) {
      List<Rational> row = new ArrayList<>(List.of(objective.get(i).negate()));
      for (Pencil block : blocks) {
        SymmetricMatrix a = block.matrix(i);
        row.addAll(
            SymmetricMatrix.of(
                    a.size(), (j, k) -> a.get(j, k).multiply(Rational.of(j == k ? 1 : 2)))
                .lowerTriangle());
      }
      rows.add(row);
    }
    return rows;
  }

  private void name(String letter, int count) {
    IntStream.rangeClosed(1, count).forEach(i -> names.add(letter + i));
  }

  private void nameXAndValue() {
    name("x", n);
    names.add("v");
  }

  private int firstOfX() {
    return names.size() - 1 - n;
  }

  private void require(MultivariatePolynomial<BigInteger> polynomial) {
    if (!polynomial.isZero()) {
      equations.add(polynomial.copy().primitivePart());
    }
  }

  /** Returns a multiple of A(x) over Z. */
  private PolynomialMatrix pencil(Pencil block) {
    Rational scale = denominator(WrittenScale.entries(block));
    return matrix(
        block.size(), block.size(), (i, j) -> affine(block.entry(i, j), firstOfX(), scale));
  }

  private PolynomialMatrix matrix(int rows, int columns, PolynomialMatrix.Entries entries) {
    return new PolynomialMatrix(rows, columns, zero(), entries);
  }

  private MultivariatePolynomial<BigInteger> affine(
      List<Rational> affine, int first, Rational scale) {
    return combination(affine, i -> unknown(first + i), scale);
  }

  /** Returns scale times an affine function of some polynomials. */
  private MultivariatePolynomial<BigInteger> combination(
      List<Rational> affine,
      IntFunction<MultivariatePolynomial<BigInteger>> arguments,
      Rational scale) {
    MultivariatePolynomial<BigInteger> sum = zero();
    for (int i = 0; i < affine.size(); i++) {
      if (!affine.get(i).isZero()) {
        BigInteger coefficient = new BigInteger(affine.get(i).multiply(scale).numerator());
        sum.add((i == 0 ? sum.createOne() : arguments.apply(i - 1).copy()).multiply(coefficient));
      }
    }
    return sum;
  }

  private MultivariatePolynomial<BigInteger> unknown(int index) {
    return zero().createMonomial(index, 1);
  }

  private MultivariatePolynomial<BigInteger> zero() {
    return MultivariatePolynomial.zero(names.size(), Rings.Z, MonomialOrder.GREVLEX);
  }

  private static Rational denominator(Stream<Rational> numbers) {
    return Rational.of(Vectors.commonDenominator(numbers.toList()));
  }
}
