package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.SumText;

/**
 * A polynomial with rational coefficients, as it is written for a reader. A monomial lists its
 * variables in order, with repeats, so that an affine function of thousands of them stays short.
 */
record Formula(Map<List<Integer>, Rational> terms) {
  /** The variable that stands for the generator of a field. */
  static final int GENERATOR = -1;

  private static final Comparator<List<Integer>> HIGHEST_FIRST =
      (a, b) -> {
        int order = Integer.compare(b.size(), a.size());
        for (int i = 0; order == 0 && i < a.size(); i++) {
          order = Integer.compare(a.get(i), b.get(i));
        }
        return order;
      };

  static final Formula ZERO = new Formula(Map.of());
  static final Formula ONE = of(Rational.ONE);

  Formula {
    SortedMap<List<Integer>, Rational> sorted = new TreeMap<>(HIGHEST_FIRST);
    sorted.putAll(terms);
    sorted.values().removeIf(Rational::isZero);
    terms = Collections.unmodifiableMap(sorted);
  }

  static Formula of(Rational constant) {
    return new Formula(Map.of(List.of(), constant));
  }

  static Formula of(Scalar number) {
    return inGenerator(
        IntStream.range(0, number.numerator().size()).mapToObj(number::coefficient).toList());
  }

  static Formula power(int variable, int exponent) {
    return new Formula(Map.of(Collections.nCopies(exponent, variable), Rational.ONE));
  }

  /** Returns c0 + c1 α + c2 α² and so on. */
  static Formula inGenerator(List<Rational> coefficients) {
    Map<List<Integer>, Rational> terms = new TreeMap<>(HIGHEST_FIRST);
    coefficients.forEach(c -> terms.put(Collections.nCopies(terms.size(), GENERATOR), c));
    return new Formula(terms);
  }

  static Formula sum(Stream<Formula> parts) {
    Map<List<Integer>, Rational> sum = new TreeMap<>(HIGHEST_FIRST);
    parts.forEach(part -> part.terms.forEach((m, c) -> sum.merge(m, c, Rational::add)));
    return new Formula(sum);
  }

  Formula plus(Formula other) {
    return sum(Stream.of(this, other));
  }

  Formula minus(Formula other) {
    return plus(other.negate());
  }

  Formula negate() {
    return times(Rational.of(-1));
  }

  Formula times(Rational factor) {
    return times(of(factor));
  }

  Formula times(Formula other) {
    Map<List<Integer>, Rational> product = new TreeMap<>(HIGHEST_FIRST);
    terms.forEach(
        (m, a) ->
            other.terms.forEach(
                (n, b) ->
                    product.merge(
                        Stream.concat(m.stream(), n.stream()).sorted().toList(),
                        a.multiply(b),
                        Rational::add)));
    return new Formula(product);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  int degree() {
    return terms.keySet().stream().findFirst().map(List::size).orElse(0);
  }

  Rational coefficient(List<Integer> monomial) {
    return terms.getOrDefault(monomial, Rational.ZERO);
  }

  Rational constant() {
    return coefficient(List.of());
  }

  Rational at(List<Rational> x) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<List<Integer>, Rational> term : terms.entrySet()) {
      sum = sum.add(term.getKey().stream().map(x::get).reduce(term.getValue(), Rational::multiply));
    }
    return sum;
  }

  /** Returns the most characters that a coefficient takes. */
  int longestNumber() {
    return terms.values().stream().mapToInt(c -> c.toString().length()).max().orElse(1);
  }

  /** Returns each variable of a monomial with its exponent, in some notation. */
  static List<String> powers(List<Integer> monomial, BiFunction<Integer, Integer, String> power) {
    List<String> factors = new ArrayList<>();
    monomial.stream()
        .distinct()
        .forEach(i -> factors.add(power.apply(i, Collections.frequency(monomial, i))));
    return factors;
  }

  String text(
      Function<Rational, String> number, BiFunction<Integer, Integer, String> power, String times) {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (m, c) ->
            SumText.append(text, number.apply(c), String.join(times, powers(m, power)), times));
    return text.isEmpty() ? "0" : text.toString();
  }
}
