package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;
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
 * The semidefinite program that equates a Gram form with f, or for a lower bound with f - t. Its
 * variables are the form's and then t. It has one equation for each monomial. Saved witnesses
 * depend on this order.
 */
public final class GramProgram {
  private final PolynomialProblem question;
  private final GramForm form;
  private final boolean lowerBound;
  private final List<Block> blocks;
  private final List<SparseVector> equations = new ArrayList<>();
  private final NumberField field;
  private final int unknowns;

  /** Returns the program; empty if f has a term that no identity of the order has. */
  public static Optional<GramProgram> of(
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

  static GramProgram of(PolynomialProblem question, Ansatz ansatz, Run run) {
    return new GramProgram(question, GramForm.of(ansatz, question.variables().size(), run), false);
  }

  /**
   * Returns the program in which a form over some field is 0, though not all its matrices are.
   *
   * @param definite whether they can be definite, so that any diagonal entry may be set to 1
   */
  static GramProgram ofZero(
      PolynomialProblem question, NumberField field, GramForm form, boolean definite) {
    GramProgram gram = new GramProgram(question, field, Polynomial.ZERO, form, false);
    SparseVector.Sum scale = new SparseVector.Sum();
    for (Block block : definite ? gram.blocks.subList(0, 1) : gram.blocks) {
      for (int i = definite ? block.size() - 1 : 0; i < block.size(); i++) {
        scale.add(Scalar.ONE, block.get(i, i));
      }
    }
    gram.equations.add(scale.build().plus(Scalar.of(-1)));
    return gram;
  }

  private GramProgram(PolynomialProblem question, GramForm form, boolean lowerBound) {
    this(question, question.field(), question.f(), form, lowerBound);
  }

  private GramProgram(
      PolynomialProblem question,
      NumberField field,
      Polynomial f,
      GramForm form,
      boolean lowerBound) {
    this.question = question;
    this.field = field;
    this.form = form;
    this.lowerBound = lowerBound;
    blocks = form.blocks();
    unknowns = form.unknownCount() + (lowerBound ? 1 : 0);
    Map<Monomial, SparseVector> sums = new TreeMap<>(form.coefficients(0, 0));
    f.terms().keySet().forEach(u -> sums.putIfAbsent(u, SparseVector.ZERO));
    sums.forEach(
        (u, sum) -> {
          Scalar t = lowerBound && u.degree() == 0 ? Scalar.ONE : Scalar.ZERO;
          equations.add(sum.plus(t, SparseVector.unit(unknowns)).plus(f.coefficient(u).negate()));
        });
  }

  GramForm form() {
    return form;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Returns the program for f itself, or a part of it, that seems to have an interior point. */
  Optional<GramProgram> rationalFace(Run run) {
    // The second factor tells this part from that of a constraint -f >= 0.
    List<Polynomial> negation =
        List.of(question.f().map(Scalar::negate), question.constant(Scalar.ONE));
    List<Ansatz.Part> parts = new ArrayList<>(form.ansatz().squares());
    parts.add(new Ansatz.Part(negation, List.of(question.constant(Scalar.ONE))));
    GramForm homogeneous =
        GramForm.of(
            new Ansatz(parts, form.ansatz().multipliers()), question.variables().size(), run);
    Predicate<Ansatz> keepsF =
        ansatz -> ansatz.squares().stream().anyMatch(part -> part.factors().equals(negation));
    FaceProposals proposals = new FaceProposals(question, run);
    RationalFace.Outcome found = proposals.of(homogeneous, field, keepsF, FaceProposals.QUICK_BITS);
    return (found.needsDigits()
            ? proposals.of(homogeneous, field, keepsF, RationalFace.MOST_BITS)
            : found)
        .face()
        .map(GramForm::ansatz)
        .map(
            face ->
                new Ansatz(
                    face.squares().subList(0, face.squares().size() - 1), face.multipliers()))
        .map(face -> of(question, face, run));
  }

  public Program program() {
    int n = unknowns;
    List<Constraint> constraints = new ArrayList<>();
    for (Block block : blocks) {
      constraints.add(Programs.constraint(Constraint.Kind.MATRIX, block, n, false, false));
    }
    equations.stream()
        .map(h -> Programs.constraint(Constraint.Kind.EQUALITY, Block.scalar(h), n, false, false))
        .forEach(constraints::add);
    SparseVector objective = lowerBound ? SparseVector.unit(n) : SparseVector.ZERO;
    return Programs.program(names(), Program.Sense.MAXIMIZE, objective, constraints, field);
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

  /** Returns polynomials that are 0 wherever every term of the identity at a feasible point is. */
  List<Polynomial> zeros(AlgebraicPoint point, Run run) {
    Fields.Adjoined x = Fields.adjoin(field, point, run);
    List<Polynomial> zeros = new ArrayList<>(Polynomial.over(x.extension(), question.equations()));
    for (int b = 0; b < blocks.size(); b++) {
      Ansatz.Part part = form.ansatz().squares().get(b).over(x.extension());
      Matrix values = blocks.get(b).at(x.values());
      for (int i = 0; i < values.rows(); i++) {
        zeros.add(part.combination(values.row(i)).times(part.factors()));
      }
    }
    for (int i = 0; i < question.variables().size() && !question.isConstrained(); i++) {
      zeros.add(question.f().over(x.extension()).derivative(i));
    }
    return zeros;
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
      names.add("p" + (names.size() - form.gramEntries() + 1));
    }
    if (lowerBound) {
      names.add("t");
    }
    return names;
  }

  /** Returns the identity at a feasible point, unchecked. */
  Decomposition decomposition(AlgebraicPoint point, Run run) {
    return decomposition(Fields.adjoin(field, point, run), run);
  }

  Decomposition decomposition(Fields.Adjoined x, Run run) {
    return new Decomposition(
        question.over(x.extension()),
        lowerBound ? x.values().get(unknowns - 1) : Scalar.ZERO,
        form.identity(x.values(), x.extension(), run));
  }
}
