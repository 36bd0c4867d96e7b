package org.exactsdp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.exactsdp.internal.verify.Verdicts;

/**
 * The answer to a {@link SumOfSquares} question about a polynomial f.
 *
 * @param status the verdict
 * @param variables the names in f and the constraints, sorted
 * @param order the D for which products of degree 2D were allowed; empty if the answer holds for
 *     every order, as it does without constraints
 * @param identity the squares: for {@code SOS}, and for {@code OPTIMAL} unless the field is large
 * @param point a point of the set. For {@code NOT_SOS}, f is negative there. For {@code OPTIMAL}, f
 *     equals the value there, which is thus its minimum
 * @param reason words on why there is no identity
 * @param gram the program behind a lower bound, or behind a {@code NOT_SOS} that needed one
 * @param seed the source of every random choice
 */
public record SquaresResult(
    Status status,
    List<String> variables,
    OptionalInt order,
    Optional<Identity> identity,
    Optional<AlgebraicPoint> point,
    Optional<String> reason,
    Optional<Gram> gram,
    long seed) {
  /** The two answers to the yes-or-no question, and the four for a lower bound t. */
  public enum Status {
    /** There is an identity for f. */
    SOS,
    /** There is none. */
    NOT_SOS,
    /** There is a largest t with an identity for f - t. */
    OPTIMAL,
    /** Every t below the value has an identity, and the value has none. */
    UNATTAINED,
    /** Every t has one, so the set is empty. */
    UNBOUNDED,
    /** No t has one. */
    INFEASIBLE;

    /** Returns the name in lower case, with a hyphen. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * The identity f - bound = the sum of the terms and the multiples. Polynomials are text.
   *
   * @param field the algebraic number in the coefficients; empty if all are rational
   * @param name its name: alpha, unless a variable has that name
   * @param bound 0, unless a lower bound was asked for
   * @param terms not negative on the set
   * @param multiples 0 on the set
   */
  public record Identity(
      Optional<AlgebraicNumber> field,
      String name,
      String bound,
      List<Term> terms,
      List<Multiple> multiples) {
    /** Copies the lists. */
    public Identity {
      terms = List.copyOf(terms);
      multiples = List.copyOf(multiples);
    }
  }

  /**
   * The product weight * square² * factor.
   *
   * @param weight a positive number
   * @param square what is squared
   * @param factor 1, or the g of a constraint g &gt;= 0
   */
  public record Term(String weight, String square, String factor) {}

  /**
   * The product multiplier * factor.
   *
   * @param multiplier any polynomial
   * @param factor the h of a constraint h == 0
   */
  public record Multiple(String multiplier, String factor) {}

  /**
   * The semidefinite program whose points are the identities.
   *
   * @param program in the entries of the Gram matrices, the multipliers' coefficients and t
   * @param solution its verdict
   */
  public record Gram(Program program, Solution solution) {}

  /** Copies the names. */
  public SquaresResult {
    variables = List.copyOf(variables);
  }

  /** Returns the lower bound, for {@code OPTIMAL} and {@code UNATTAINED}. */
  public Optional<AlgebraicNumber> value() {
    return gram.flatMap(solved -> Verdicts.value(solved.solution()));
  }

  /** Tells whether exact arithmetic confirmed the verdict, or it rests on random choices. */
  public boolean certified() {
    return hasMinimiser() || gram.map(solved -> solved.solution().certified()).orElse(true);
  }

  /** Tells whether the identity and the point prove that the value is the minimum of f. */
  public boolean hasMinimiser() {
    return identity.isPresent() && point.isPresent();
  }
}
