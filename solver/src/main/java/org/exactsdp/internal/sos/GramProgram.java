package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Fields;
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
 * The semidefinite program that equates a Gram form with f, or for a lower bound with f - t. Its
 * variables are the form's and then t. It has one equation for each monomial. Saved witnesses
 * depend on this order.
 */
final class GramProgram {
  private final PolynomialProblem question;
  private final GramForm form;
  private final boolean lowerBound;
  private final List<Block> blocks;
  private final List<SparseVector> equations = new ArrayList<>();
  private final int gramEntries;
  private final int unknowns;

  /** Returns the program; empty if f has a term that no identity of the order has. */
  static Optional<GramProgram> of(
      PolynomialProblem question, int order, boolean lowerBound, Run run) {
    if (!question.isConstrained() && question.f().degree() % 2 == 1) {
      return Optional.empty();
    }
    int n = question.variables().size();
    Set<Monomial> support = new HashSet<>(question.f().terms().keySet());
    if (lowerBound) {
      support.add(Monomial.one(n));
    }
    SosConstraint asked =
        new SosConstraint(n, 1, List.of(support), question.inequalities(), question.equations());
    return Optional.of(new GramProgram(question, form(asked, order, run), lowerBound))
        .filter(gram -> gram.equations.stream().noneMatch(SparseVector::isConstant));
  }

  private static GramForm form(SosConstraint asked, int order, Run run) {
    try {
      return GramForm.of(asked, order, run);
    } catch (LimitException limit) {
      run.checkAlive();
      throw run.options().force()
          ? limit
          : new LimitException(limit.getMessage() + "; --force tries anyway");
    }
  }

  private GramProgram(PolynomialProblem question, GramForm form, boolean lowerBound) {
    this.question = question;
    this.form = form;
    this.lowerBound = lowerBound;
    blocks = form.blocks();
    gramEntries = blocks.stream().mapToInt(block -> block.entries().size()).sum();
    unknowns = form.unknownCount() + (lowerBound ? 1 : 0);
    form.coefficients(0, 0)
        .forEach(
            (u, sum) -> {
              Scalar t = lowerBound && u.degree() == 0 ? Scalar.ONE : Scalar.ZERO;
              equations.add(
                  sum.plus(t, SparseVector.unit(unknowns))
                      .plus(question.f().coefficient(u).negate()));
            });
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns the program whose squares have, in each block, the span of a matrix's rows. */
  GramProgram within(List<Matrix> bases, Run run) {
    return new GramProgram(question, form.within(bases, run), lowerBound);
  }

  /**
   * Returns the dual side, unless the equations have no solution: the least L(f) over linear forms
   * L that annul the multiples of each h, and whose moment matrices are semidefinite with a trace
   * from 1 to 2. Its sign is that of the best least eigenvalue of the Gram matrices.
   */
  Optional<SparseSdp> moments(Run run) {
    if (LinearSystem.solve(unknowns, equations, run).isEmpty()) {
      return Optional.empty();
    }
    int n = equations.size();
    List<SparseVector.Sum> columns =
        Stream.generate(SparseVector.Sum::new).limit(unknowns + 1L).toList();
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
        new SparseSdp(question.field(), n, forms.get(0).scale(Scalar.of(-1)), matrices)
            .on(
                LinearSystem.solve(n, forms.subList(gramEntries + 1, forms.size()), run)
                    .orElseThrow());
    int left = sdp.variableCount();
    return Optional.of(
        sdp.on(AffineMap.keeping(left, LinearSystem.independentColumns(left, sdp.entries(), run))));
  }

  Program program() {
    int n = unknowns;
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(Programs.constraint(Constraint.Kind.MATRIX, block, n, false, false));
    }
    equations.stream()
        .map(h -> Programs.constraint(Constraint.Kind.EQUALITY, Block.scalar(h), n, false, false))
        .forEach(constraints::add);
    SparseVector objective = lowerBound ? SparseVector.unit(n) : SparseVector.ZERO;
    return Programs.program(
        names(), Program.Sense.MAXIMIZE, objective, constraints, question.field());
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
    while (!form.ansatz().squares().get(b).basis().contains(one)) {
      first += blocks.get(b++).entries().size();
    }
    List<Polynomial> basis = form.ansatz().squares().get(b).basis();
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

  private List<String> names() {
    List<String> names = new ArrayList<>();
    for (int b = 1; b <= blocks.size(); b++) {
      for (int i = 1; i <= blocks.get(b - 1).size(); i++) {
        for (int j = 1; j <= i; j++) {
          names.add("G" + b + "_" + i + "_" + j);
        }
      }
    }
    while (names.size() < form.unknownCount()) {
      names.add("p" + (names.size() - gramEntries + 1));
    }
    if (lowerBound) {
      names.add("t");
    }
    return names;
  }

  /** Returns the identity at a feasible point, unchecked. */
  Decomposition decomposition(AlgebraicPoint point, Run run) {
    Fields.Adjoined x = Fields.adjoin(question.field(), point, run);
    return new Decomposition(
        question.over(x.extension()),
        lowerBound ? x.values().get(unknowns - 1) : Scalar.ZERO,
        form.identity(x.values(), x.extension(), run));
  }
}
