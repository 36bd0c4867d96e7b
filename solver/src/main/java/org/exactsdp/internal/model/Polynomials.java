package org.exactsdp.internal.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.LimitException;
import org.exactsdp.internal.sos.Monomial;

/**
 * The indeterminates of a model. Each product of a monomial with a variable, or with 1, has a
 * number as a variable has, so that a polynomial with affine coefficients is one {@link Affine}.
 */
public final class Polynomials {
  private static final int MOST_INDETERMINATES = 200;
  private static final int MOST_MONOMIALS = 100_000;
  private static final int MOST_DEGREE = 10_000;

  /** The pairs of monomials in one product. */
  private static final long MOST_PAIRS = 10_000_000;

  /** What a term costs beside its exponents, in the units of {@link AlgebraicArithmetic#spend}. */
  private static final int OVERHEAD = 8;

  private record Term(Monomial monomial, int variable) {}

  private final AlgebraicArithmetic numbers;
  private final List<String> names = new ArrayList<>();
  private final List<Term> terms = new ArrayList<>();
  private final Map<Term, Integer> places = new HashMap<>();

  Polynomials(AlgebraicArithmetic numbers) {
    this.numbers = numbers;
  }

  public static boolean hasIndeterminates(AffineMatrix matrix) {
    return matrix.nonZeros().stream().anyMatch(Polynomials::hasIndeterminates);
  }

  static boolean hasIndeterminates(Affine function) {
    return function.lastVariable() >= Variables.FIRST_POLYNOMIAL;
  }

  List<String> names() {
    return Collections.unmodifiableList(names);
  }

  Affine declare(String name) {
    if (names.size() == MOST_INDETERMINATES) {
      throw new LimitException(
          "the number of indeterminates is past the limit of " + MOST_INDETERMINATES);
    }
    names.add(name);
    spend(terms.size());
    terms.replaceAll(term -> new Term(term.monomial().resized(names.size()), term.variable()));
    places.clear();
    terms.forEach(term -> places.put(term, places.size()));
    return indeterminate(names.size() - 1);
  }

  private Affine indeterminate(int index) {
    return of(Monomial.variable(index, names.size()), Affine.ONE);
  }

  /** Returns the column of all indeterminates. */
  public AffineMatrix indeterminates() {
    return AffineMatrix.column(
        IntStream.range(0, names.size()).mapToObj(this::indeterminate).toList(), numbers);
  }

  private void spend(long count) {
    numbers.spend(count * (OVERHEAD + names.size()));
  }

  /** Returns a monomial times a function without indeterminates. */
  Affine of(Monomial monomial, Affine coefficient) {
    if (monomial.degree() == 0 || coefficient.isZero()) {
      return coefficient;
    }
    spend(coefficient.count());
    List<Affine> sum = new ArrayList<>();
    for (int k = 0; k < coefficient.count(); k++) {
      Term term = new Term(monomial, coefficient.variable(k));
      int place = places.computeIfAbsent(term, unseen -> terms.size());
      if (place == terms.size()) {
        terms.add(term);
      }
      sum.add(coefficient.moved(k, Variables.FIRST_POLYNOMIAL + place));
    }
    return Affine.sum(sum, numbers);
  }

  /** Returns the coefficients that are not 0, the leading one first. */
  public SortedMap<Monomial, Affine> coefficients(Affine polynomial) {
    spend(polynomial.count());
    Map<Monomial, List<Affine>> parts = new HashMap<>();
    Monomial one = Monomial.one(names.size());
    for (int k = 0; k < polynomial.count(); k++) {
      int place = polynomial.variable(k) - Variables.FIRST_POLYNOMIAL;
      Term term = place < 0 ? new Term(one, polynomial.variable(k)) : terms.get(place);
      parts
          .computeIfAbsent(term.monomial(), unseen -> new ArrayList<>())
          .add(polynomial.moved(k, term.variable()));
    }
    SortedMap<Monomial, Affine> coefficients = new TreeMap<>();
    parts.forEach((monomial, sum) -> coefficients.put(monomial, Affine.sum(sum, numbers)));
    return coefficients;
  }

  /** Multiplies two polynomials, of which one must have known coefficients. */
  Affine times(Affine p, Affine q) {
    SortedMap<Monomial, Affine> left = coefficients(p);
    SortedMap<Monomial, Affine> right = coefficients(q);
    if (!isKnown(left) && !isKnown(right)) {
      throw new IllegalArgumentException(
          "both factors have unknown coefficients, so their product is not linear in them; fix"
              + " one factor, or declare the polynomials' own variables as indeterminates");
    }
    requireDegree((long) left.firstKey().degree() + right.firstKey().degree());
    long pairs = (long) left.size() * right.size();
    if (pairs > MOST_PAIRS) {
      throw new LimitException(
          "a product has " + pairs + " pairs of monomials, past the limit of " + MOST_PAIRS);
    }
    spend(pairs);
    Map<Monomial, List<Affine>> product = new HashMap<>();
    left.forEach(
        (u, a) -> {
          right.forEach(
              (v, b) ->
                  product
                      .computeIfAbsent(u.times(v), unseen -> new ArrayList<>())
                      .add(a.times(b, numbers)));
          requireMonomials(BigInteger.valueOf(product.size()), "a product has at least ");
        });
    List<Affine> sum = new ArrayList<>();
    product.forEach((monomial, parts) -> sum.add(of(monomial, Affine.sum(parts, numbers))));
    return Affine.sum(sum, numbers);
  }

  static boolean isKnown(Map<Monomial, Affine> coefficients) {
    return coefficients.values().stream().allMatch(Affine::isConstant);
  }

  private static void requireDegree(long degree) {
    if (degree > MOST_DEGREE) {
      throw new LimitException("the degree " + degree + " is past the limit of " + MOST_DEGREE);
    }
  }

  private static void requireMonomials(BigInteger count, String subject) {
    if (count.compareTo(BigInteger.valueOf(MOST_MONOMIALS)) > 0) {
      throw new LimitException(
          subject + count + " monomials, which is past the limit of " + MOST_MONOMIALS);
    }
  }

  /** Returns the monomial that each entry is; an error names the entries by their role. */
  List<Monomial> monomialsIn(AffineMatrix matrix, String role) {
    List<Monomial> monomials = new ArrayList<>();
    for (Affine entry : matrix.entries()) {
      SortedMap<Monomial, Affine> coefficients = coefficients(entry);
      if (coefficients.size() != 1 || !coefficients.containsValue(Affine.ONE)) {
        throw new IllegalArgumentException(role);
      }
      monomials.add(coefficients.firstKey());
    }
    return monomials;
  }

  /** Returns the numbers of the distinct indeterminates that the entries are. */
  List<Integer> indeterminatesIn(AffineMatrix matrix) {
    String role = "distinct indeterminates are needed here; declare them as in indeterminates x, y";
    List<Monomial> monomials = monomialsIn(matrix, role);
    if (monomials.stream().filter(u -> u.degree() == 1).distinct().count() < monomials.size()) {
      throw new IllegalArgumentException(role);
    }
    return monomials.stream().map(u -> u.exponents().indexOf(1)).toList();
  }

  /**
   * Returns the monomials with degrees in a range, as YALMIP orders them: x², xy, y², xz, yz, z².
   */
  public AffineMatrix monomials(AffineMatrix indeterminates, int lowest, int highest) {
    List<Integer> chosen = indeterminatesIn(indeterminates);
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "a polynomial needs indeterminates; declare them above it, as in indeterminates x, y");
    }
    if (lowest < 0 || highest < lowest) {
      throw new IllegalArgumentException(
          "degrees cannot run from " + lowest + " to " + highest + ": they start at 0, and rise");
    }
    requireDegree(highest);
    requireMonomials(
        countUpTo(highest, chosen.size()).subtract(countUpTo(lowest - 1, chosen.size())),
        "these degrees have ");
    List<Affine> column = new ArrayList<>();
    for (int degree = lowest; degree <= highest; degree++) {
      addMonomials(new ArrayList<>(Monomial.one(names.size()).exponents()), chosen, degree, column);
    }
    return AffineMatrix.column(column, numbers);
  }

  private static BigInteger countUpTo(int degree, int indeterminates) {
    BigInteger count = BigInteger.ONE;
    for (int i = 1; i <= indeterminates; i++) {
      count = count.multiply(BigInteger.valueOf((long) degree + i)).divide(BigInteger.valueOf(i));
    }
    return count;
  }

  /** Shares a degree among the free indeterminates in every way. */
  private void addMonomials(
      List<Integer> exponents, List<Integer> free, int degree, List<Affine> column) {
    if (free.isEmpty()) {
      column.add(of(new Monomial(exponents), Affine.ONE));
      return;
    }
    int last = free.size() - 1;
    for (int own = last == 0 ? degree : 0; own <= degree; own++) {
      exponents.set(free.get(last), own);
      addMonomials(exponents, free.subList(0, last), degree - own, column);
    }
  }

  String text(Monomial monomial) {
    return text(monomial, names);
  }

  static String text(Monomial monomial, List<String> names) {
    return monomial.degree() == 0 ? "1" : monomial.text(names);
  }

  /** Returns what follows a monomial's name to tell one entry of a matrix from another. */
  static String entry(int row, int column) {
    return " (" + (row + 1) + "," + (column + 1) + ")";
  }
}
