package org.exactsdp;

import java.util.List;
import java.util.Optional;

/** Whether a relation of {@link SumOfSquares} is true on its set. Either answer is certified. */
public sealed interface InequalityResult {
  /** Returns the names in the relation and the constraints, sorted. */
  List<String> variables();

  /** Returns the source of every random choice. */
  long seed();

  /**
   * The relation is true. At a counterexample every term of every identity would be 0, and one term
   * cannot be. Polynomials are text.
   *
   * @param variables the names, sorted
   * @param polynomial f, the larger side less the smaller
   * @param strict whether f is positive, or only not negative
   * @param field the algebraic number in the coefficients; empty if all are rational
   * @param name its name: alpha, unless a variable has that name
   * @param identities mostly one; later ones deal with the points at which all earlier terms are 0
   * @param seed the source of every random choice
   */
  record Holds(
      List<String> variables,
      String polynomial,
      boolean strict,
      Optional<AlgebraicNumber> field,
      String name,
      List<Identity> identities,
      long seed)
      implements InequalityResult {
    /** Copies the lists. */
    public Holds {
      variables = List.copyOf(variables);
      identities = List.copyOf(identities);
    }
  }

  /**
   * The relation is false.
   *
   * @param variables the names, sorted
   * @param point a counterexample in the set
   * @param seed the source of every random choice
   */
  record Fails(List<String> variables, AlgebraicPoint point, long seed)
      implements InequalityResult {
    /** Copies the names. */
    public Fails {
      variables = List.copyOf(variables);
    }
  }

  /**
   * The identity (sum of the denominator) * f = the sum of the terms and the multiples.
   *
   * @param denominator not negative on the set; if empty, it is 0
   * @param terms not negative on the set
   * @param multiples of equations, or of what an earlier identity shows to be 0 at a counterexample
   */
  record Identity(
      List<Term> denominator, List<Term> terms, List<SquaresResult.Multiple> multiples) {
    /** Copies the lists. */
    public Identity {
      denominator = List.copyOf(denominator);
      terms = List.copyOf(terms);
      multiples = List.copyOf(multiples);
    }
  }

  /**
   * The product weight * square² * factors.
   *
   * @param weight a positive number
   * @param square what is squared
   * @param factors each the g of a constraint g &gt;= 0 or g &gt; 0
   */
  record Term(String weight, String square, List<String> factors) {
    /** Copies the factors. */
    public Term {
      factors = List.copyOf(factors);
    }
  }
}
