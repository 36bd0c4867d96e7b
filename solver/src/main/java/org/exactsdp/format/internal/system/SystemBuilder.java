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
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.text.Expressible;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;

/** Builds a critical system, in the unknowns of the dual, then x, then the value. */
final class SystemBuilder {
  enum Form {
    KKT,
    MINORS,
    CHART
  }

  private static final int MOST_UNKNOWNS = 300;
  private static final int MOST_ROWS_FOR_MINORS = 7;

  private final Form form;
  private final List<Integer> ranks;
  private final SparseSdp sdp;
  private final List<Block> blocks;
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
    // Counted first, since the conversion takes memory for every entry.
    int entries = 0;
    for (Constraint constraint : program.constraints()) {
      if (constraint.kind() != Constraint.Kind.EQUALITY) {
        entries += SymmetricMatrix.index(constraint.pencil().size(), 0);
        requireAtMost(entries, MOST_UNKNOWNS, "matrix entries");
      }
    }
    SparseProgram sparse = SparseProgram.of(program);
    AffineMap space =
        LinearSystem.solveInOrder(program.variables().size(), sparse.equalities())
            .orElseThrow(() -> new InputException("the equalities clash: no point is critical"));

    sdp = sparse.sdp().withObjective(Programs.objective(program, sparse.field())).on(space);
    blocks = sdp.blocks();
    n = space.dimension();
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
    List<Integer> sizes = blocks.stream().map(Block::size).toList();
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
    SparseVector graph = sdp.objective().plus(Scalar.of(-1), SparseVector.unit(n + 1));
    require(affine(graph, firstOfX(), Scalar.commonDenominator(graph.values())));
    return new CriticalSystem(List.copyOf(names), List.copyOf(equations));
  }

  private void kkt() {
    AffineMap duals =
        LinearSystem.solveInOrder(sdp.entryCount(), stationarity())
            .orElseThrow(
                () ->
                    new InputException(
                        "the objective varies where no constraint does: no point is critical"));
    name("z", duals.dimension());
    nameXAndValue();
    List<SparseVector> coordinates = duals.coordinates();
    // The remaining equations are homogeneous in Z, so a multiple of it will do.
    java.math.BigInteger scale = SparseVector.commonDenominator(coordinates);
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
    for (SparseVector equation : stationarity()) {
      require(combination(equation, dual::get, Scalar.commonDenominator(equation.values())));
    }
  }

  /** Requires the reduced entries of A(x) Y to vanish, and returns the triangle of Y W Y^T. */
  private List<MultivariatePolynomial<BigInteger>> chartOfBlock(
      Block block, int r, int firstY, int firstW) {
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
  private List<SparseVector> stationarity() {
    List<SparseVector> pairings = sdp.pairings();
    return IntStream.rangeClosed(1, n)
        .mapToObj(i -> pairings.get(i).plus(sdp.objective().get(i).negate()))
        .toList();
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
  private PolynomialMatrix pencil(Block block) {
    java.math.BigInteger scale = SparseVector.commonDenominator(block.entries());
    return matrix(block.size(), block.size(), (i, j) -> affine(block.get(i, j), firstOfX(), scale));
  }

  private PolynomialMatrix matrix(int rows, int columns, PolynomialMatrix.Entries entries) {
    return new PolynomialMatrix(rows, columns, zero(), entries);
  }

  private MultivariatePolynomial<BigInteger> affine(
      SparseVector affine, int first, java.math.BigInteger scale) {
    return combination(affine, i -> unknown(first + i), scale);
  }

  /** Returns scale times an affine function of some polynomials. */
  private MultivariatePolynomial<BigInteger> combination(
      SparseVector affine,
      IntFunction<MultivariatePolynomial<BigInteger>> arguments,
      java.math.BigInteger scale) {
    MultivariatePolynomial<BigInteger> sum = zero();
    for (int k = 0; k < affine.count(); k++) {
      int i = affine.place(k);
      BigInteger coefficient = new BigInteger(affine.value(k).cleared(scale));
      sum.add((i == 0 ? sum.createOne() : arguments.apply(i - 1).copy()).multiply(coefficient));
    }
    return sum;
  }

  private MultivariatePolynomial<BigInteger> unknown(int index) {
    return zero().createMonomial(index, 1);
  }

  private MultivariatePolynomial<BigInteger> zero() {
    return MultivariatePolynomial.zero(names.size(), Rings.Z, MonomialOrder.GREVLEX);
  }
}
