package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.SumText;
import org.exactsdp.internal.run.Run;

/**
 * A polynomial over a real number field.
 *
 * @param terms the coefficients that are not 0, the leading one first
 */
public record Polynomial(Map<Monomial, Scalar> terms) {
  public static final Polynomial ZERO = new Polynomial(Map.of());

  public Polynomial {
    Map<Monomial, Scalar> sorted = new TreeMap<>(terms);
    sorted.values().removeIf(Scalar::isZero);
    terms = Collections.unmodifiableMap(sorted);
  }

  /** Returns the polynomial with these coefficients, each under its list of exponents. */
  public static Polynomial of(Map<List<Integer>, Rational> coefficients) {
    Map<Monomial, Scalar> terms = new HashMap<>();
    coefficients.forEach((exponents, c) -> terms.put(new Monomial(exponents), Scalar.of(c)));
    return new Polynomial(terms);
  }

  public static Polynomial of(Monomial monomial) {
    return new Polynomial(Map.of(monomial, Scalar.ONE));
  }

  public static Polynomial constant(Scalar value, int variables) {
    return new Polynomial(Map.of(Monomial.one(variables), value));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  Monomial leading() {
    return terms.keySet().iterator().next();
  }

  public Scalar coefficient(Monomial monomial) {
    return terms.getOrDefault(monomial, Scalar.ZERO);
  }

  /** Returns the total degree, which is 0 for every constant. */
  public int degree() {
    return isZero() ? 0 : leading().degree();
  }

  /** Returns {@code this + factor * other}. */
  public Polynomial plus(Scalar factor, Polynomial other) {
    Map<Monomial, Scalar> sum = new TreeMap<>(terms);
    other.terms.forEach((u, c) -> sum.merge(u, c.multiply(factor), Scalar::add));
    return new Polynomial(sum);
  }

  public Polynomial times(Polynomial other) {
    Map<Monomial, Scalar> product = new HashMap<>();
    terms.forEach(
        (u, a) ->
            other.terms.forEach((v, b) -> product.merge(u.times(v), a.multiply(b), Scalar::add)));
    return new Polynomial(product);
  }

  Polynomial times(List<Polynomial> factors) {
    return factors.stream().reduce(this, Polynomial::times);
  }

  public NumberField field() {
    return Fields.fieldOf(terms.values());
  }

  Polynomial over(Extension extension) {
    return extension.changesNothing() ? this : map(extension::map);
  }

  static List<Polynomial> over(Extension extension, List<Polynomial> polynomials) {
    return polynomials.stream().map(p -> p.over(extension)).toList();
  }

  /** Adds variables at the end, or drops some on which no two terms differ alone. */
  public Polynomial resized(int variables) {
    Map<Monomial, Scalar> moved = new HashMap<>();
    terms.forEach((u, c) -> moved.put(u.resized(variables), c));
    return new Polynomial(moved);
  }

  public Polynomial map(UnaryOperator<Scalar> change) {
    Map<Monomial, Scalar> changed = new TreeMap<>(terms);
    changed.replaceAll((u, c) -> change.apply(c));
    return new Polynomial(changed);
  }

  boolean isUnit() {
    return !isZero() && degree() == 0;
  }

  boolean isHomogeneous() {
    return terms.keySet().stream().allMatch(u -> u.degree() == degree());
  }

  Scalar at(List<Scalar> x, Run run) {
    Scalar sum = Scalar.ZERO;
    for (Map.Entry<Monomial, Scalar> term : terms.entrySet()) {
      run.checkAlive();
      Scalar product = term.getValue();
      for (int i = 0; i < x.size(); i++) {
        for (int e = term.getKey().get(i); e > 0; e--) {
          product = product.multiply(x.get(i));
        }
      }
      sum = sum.add(product);
    }
    return sum;
  }

  Polynomial derivative(int variable) {
    Map<Monomial, Scalar> slope = new HashMap<>();
    terms.forEach(
        (u, c) ->
            slope.put(
                u.over(Monomial.variable(variable, u.exponents().size())),
                c.multiply(Scalar.of(u.get(variable)))));
    return new Polynomial(slope);
  }

  /** Returns the coefficient of each power of y in this polynomial at z + y, in terms of z. */
  Map<Monomial, Polynomial> taylorCoefficients() {
    Map<Monomial, Polynomial> coefficients = new HashMap<>();
    int n = isZero() ? 0 : leading().exponents().size();
    coefficients.put(Monomial.one(n), this);
    for (int i = 0; i < n; i++) {
      for (Map.Entry<Monomial, Polynomial> known : Map.copyOf(coefficients).entrySet()) {
        Monomial u = known.getKey();
        for (Polynomial next = known.getValue().derivative(i);
            !next.isZero();
            next = next.derivative(i)) {
          u = u.times(Monomial.variable(i, n));
          next = next.map(Scalar.of(u.get(i)).inverse()::multiply);
          coefficients.put(u, next);
        }
      }
    }
    return coefficients;
  }

  /** Returns this polynomial at x + shift. */
  Polynomial shifted(List<Scalar> shift, Run run) {
    Map<Monomial, Scalar> moved = new HashMap<>();
    taylorCoefficients().forEach((u, c) -> moved.put(u, c.at(shift, run)));
    return new Polynomial(moved);
  }

  /** Returns the polynomial over Q that has the field's generator as a variable at some place. */
  Polynomial withGenerator(int place) {
    Map<Monomial, Scalar> expanded = new HashMap<>();
    terms.forEach(
        (u, c) -> {
          for (int power = 0; power < c.numerator().size(); power++) {
            List<Integer> exponents = new ArrayList<>(u.exponents());
            exponents.add(place, power);
            expanded.put(new Monomial(exponents), Scalar.of(c.coefficient(power)));
          }
        });
    return new Polynomial(expanded);
  }

  /** Returns text that algebra systems read, in these variables and the field's generator. */
  public String text(List<String> variables, String generator) {
    List<String> names = new ArrayList<>(variables);
    names.add(0, generator);
    StringBuilder text = new StringBuilder();
    withGenerator(0)
        .terms
        .forEach((u, c) -> SumText.append(text, c.toString(), u.text(names), "*"));
    return text.isEmpty() ? "0" : text.toString();
  }
}
