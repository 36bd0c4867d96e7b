package org.exactsdp;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lmi.QuestionReader;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.Inequalities;
import org.exactsdp.internal.sos.PolynomialProblem;
import org.exactsdp.internal.sos.Squares;

/**
 * A polynomial f to be written as a sum of squares, or a relation to be decided. On a set where
 * each g &gt;= 0 and each h == 0, the identity is Putinar's: f = s0 + sum of s g + sum of p h, for
 * sums of squares s and any polynomials p.
 *
 * <pre>{@code
 * SumOfSquares.of("x*y").on("x^2 + y^2 <= 1").lowerBound(SolverOptions.defaults()).value()
 * }</pre>
 *
 * <p>Each question throws {@link InputException} for text that is no polynomial or an order that is
 * too low, and otherwise what {@link Solver#solve} throws.
 *
 * @param polynomial f, as in {@code x^2 - x*y/3 + 0.5}, or a relation
 * @param constraints relations between polynomials, as in {@code 1 - x^2 >= 0} or {@code x == y^2}
 * @param order allows products of twice this degree; empty to start from the least that fits
 */
public record SumOfSquares(String polynomial, List<String> constraints, OptionalInt order) {
  /** Copies the constraints. */
  public SumOfSquares {
    constraints = List.copyOf(constraints);
  }

  /** Returns the question with no constraints. */
  public static SumOfSquares of(String polynomial) {
    return new SumOfSquares(polynomial, List.of(), OptionalInt.empty());
  }

  /** Returns a copy with one more constraint. */
  public SumOfSquares on(String constraint) {
    List<String> more = new ArrayList<>(constraints);
    more.add(constraint);
    return new SumOfSquares(polynomial, more, order);
  }

  /** Returns a copy that tries this order alone. */
  public SumOfSquares withOrder(int order) {
    return new SumOfSquares(polynomial, constraints, OptionalInt.of(order));
  }

  /** Returns the reader's remarks on text that may not mean what its author thinks. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    QuestionReader.read(polynomial, constraints, order, notes::add);
    return notes;
  }

  /**
   * Finds an identity for f, or shows that there is none. With constraints and no order, it tries
   * the least order that fits and the next two.
   */
  public SquaresResult decompose(SolverOptions options) {
    Run run = new Run(options);
    return Squares.decompose(read(false), order, run);
  }

  /** Finds the supremum of the t for which f - t has an identity. */
  public SquaresResult lowerBound(SolverOptions options) {
    Run run = new Run(options);
    return Squares.lowerBound(read(false), order, run);
  }

  /** Tells whether the text is a relation, for {@link #decide}, and not a bare polynomial. */
  public boolean isRelation() {
    return QuestionReader.read(polynomial, constraints, order, note -> {}).claim()
        != PolynomialProblem.Claim.NONE;
  }

  /**
   * Decides whether a relation such as {@code x + y <= sqrt(2)} is true on the set.
   *
   * @throws LimitException if there is no proof up to the order, and no counterexample is found
   */
  public InequalityResult decide(SolverOptions options) {
    Run run = new Run(options);
    return Inequalities.decide(read(true), order, run);
  }

  private PolynomialProblem read(boolean relation) {
    PolynomialProblem question = QuestionReader.read(polynomial, constraints, order, note -> {});
    if ((question.claim() != PolynomialProblem.Claim.NONE) != relation) {
      throw new InputException(
          relation
              ? "a polynomial is neither true nor false; give a relation, as in \"x^2 >= 0\""
              : "a relation has no lower bound and is no sum of squares; give a polynomial");
    }
    return question;
  }
}
