package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/**
 * The monomials with which f = sum of factor * squares + sum of h * multiplier is sought. If an
 * identity of the order exists, so does one with these. Saved witnesses depend on their order.
 *
 * <p>Averaging an identity over the changes of sign that fix the question gives another, whose Gram
 * matrices are block diagonal, and definite if they were. So each block holds one parity class.
 *
 * @param squares one for each block of a Gram matrix; the factor is 1 or a g
 * @param multipliers one for each h
 */
record Ansatz(List<GramBlock> squares, List<GramBlock> multipliers) {
  private static final int MOST_UNKNOWNS = 12_000;
  private static final int MOST_FORCED_UNKNOWNS = 2_000_000;

  /** A basis for what multiplies a factor. */
  record GramBlock(Polynomial factor, List<Polynomial> basis) {
    static GramBlock ofMonomials(Polynomial factor, List<Monomial> monomials) {
      return new GramBlock(factor, monomials.stream().map(Polynomial::of).toList());
    }

    Polynomial combination(List<Scalar> coefficients) {
      Map<Monomial, Scalar> sum = new HashMap<>();
      for (int i = 0; i < basis.size(); i++) {
        Scalar times = coefficients.get(i);
        basis.get(i).terms().forEach((u, c) -> sum.merge(u, c.multiply(times), Scalar::add));
      }
      return new Polynomial(sum);
    }
  }

  /** Returns the ansatz whose squares have, in each block, the span of a matrix's rows. */
  Ansatz within(List<Matrix> bases) {
    List<GramBlock> smaller = new ArrayList<>();
    for (int b = 0; b < squares.size(); b++) {
      GramBlock part = squares.get(b);
      Matrix rows = bases.get(b);
      List<Polynomial> basis =
          IntStream.range(0, rows.rows()).mapToObj(i -> part.combination(rows.row(i))).toList();
      if (!basis.isEmpty()) {
        smaller.add(new GramBlock(part.factor(), basis));
      }
    }
    return new Ansatz(smaller, multipliers);
  }

  /** Takes an order that fits the question. Without constraints, every such order is as good. */
  static Ansatz of(PolynomialProblem question, int order, boolean lowerBound, Run run) {
    int n = question.variables().size();
    Set<Monomial> support = new HashSet<>(question.f().terms().keySet());
    if (lowerBound) {
      support.add(Monomial.one(n));
    }
    SignSymmetries parities = new SignSymmetries(question);
    List<GramBlock> squares = new ArrayList<>();
    long unknowns = 0;
    for (Polynomial factor : question.factors()) {
      List<Monomial> basis =
          question.isConstrained()
              ? standardMonomials(question, (2 * order - factor.degree()) / 2, run)
              : HalfNewtonPolytope.monomials(support, n, run);
      for (List<Monomial> block : parities.classes(basis)) {
        squares.add(GramBlock.ofMonomials(factor, block));
        unknowns += block.size() * (block.size() + 1L) / 2;
        requireRoom(unknowns, run);
      }
    }
    List<GramBlock> multipliers = new ArrayList<>();
    for (Polynomial h : question.equations()) {
      List<Monomial> basis =
          upTo(2 * order - h.degree(), n, run).stream()
              .filter(u -> !h.isZero() && parities.isEven(u.times(h.leading())))
              .toList();
      multipliers.add(GramBlock.ofMonomials(h, basis));
      unknowns += basis.size();
      requireRoom(unknowns, run);
    }
    return new Ansatz(squares, multipliers);
  }

  /**
   * Leaves out each monomial that leads a combination w of the equations, within the degree. A
   * square of s + w is that of s plus multiples of the equations, within twice the degree.
   */
  private static List<Monomial> standardMonomials(PolynomialProblem question, int degree, Run run) {
    int n = question.variables().size();
    List<Monomial> all = upTo(degree, n, run);
    PolynomialSpace multiples = new PolynomialSpace(run);
    for (Polynomial h : question.equations()) {
      upTo(degree - h.degree(), n, run).forEach(u -> multiples.add(h.times(Polynomial.of(u))));
    }
    return all.stream().filter(u -> !multiples.leads(u)).toList();
  }

  /** Returns the monomials up to a degree, in order. */
  private static List<Monomial> upTo(int degree, int variables, Run run) {
    long count = 1;
    for (int i = 1; i <= variables && degree > 0; i++) {
      count = count * (degree + i) / i;
      requireRoom(count, run);
    }
    Set<Monomial> all = new TreeSet<>();
    Set<Monomial> layer = Set.of(Monomial.one(variables));
    for (int d = 0; d <= degree; d++) {
      run.checkAlive();
      all.addAll(layer);
      layer = d < degree ? Monomial.nextDegree(layer, variables) : layer;
    }
    return List.copyOf(all);
  }

  private static void requireRoom(long count, Run run) {
    boolean force = run.options().force();
    int limit = force ? MOST_FORCED_UNKNOWNS : MOST_UNKNOWNS;
    if (count > limit) {
      throw new LimitException(
          "the Gram matrices and multipliers have more than "
              + limit
              + " entries, which is past the limit"
              + (force ? "" : "; --force tries anyway"));
    }
  }
}
