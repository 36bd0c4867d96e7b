package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The exponents of a product of variables. Higher degrees come first, then earlier variables. */
public record Monomial(List<Integer> exponents) implements Comparable<Monomial> {
  public Monomial {
    exponents = List.copyOf(exponents);
  }

  public static Monomial one(int variables) {
    return new Monomial(Collections.nCopies(variables, 0));
  }

  public static Monomial variable(int variable, int variables) {
    return new Monomial(
        IntStream.range(0, variables).mapToObj(i -> i == variable ? 1 : 0).toList());
  }

  /** Returns the products of these monomials with one variable. */
  static Set<Monomial> nextDegree(Set<Monomial> monomials, int variables) {
    Set<Monomial> products = new TreeSet<>();
    for (int i = 0; i < variables; i++) {
      Monomial factor = variable(i, variables);
      monomials.forEach(u -> products.add(u.times(factor)));
    }
    return products;
  }

  public int get(int variable) {
    return exponents.get(variable);
  }

  public int degree() {
    int degree = 0;
    for (int exponent : exponents) {
      degree += exponent;
    }
    return degree;
  }

  /** Returns the first variable of a monomial that is not 1. */
  int firstVariable() {
    int first = 0;
    while (get(first) == 0) {
      first++;
    }
    return first;
  }

  public Monomial times(Monomial other) {
    return plus(1, other);
  }

  /** Divides, even if that leaves negative exponents. */
  public Monomial over(Monomial other) {
    return plus(-1, other);
  }

  /** Drops the last variables, or adds some with the exponent 0. */
  public Monomial resized(int variables) {
    int own = exponents.size();
    return variables == own
        ? this
        : new Monomial(IntStream.range(0, variables).mapToObj(i -> i < own ? get(i) : 0).toList());
  }

  private Monomial plus(int factor, Monomial other) {
    Integer[] sum = new Integer[exponents.size()];
    Arrays.setAll(sum, i -> get(i) + factor * other.get(i));
    return new Monomial(List.of(sum));
  }

  /** Returns text such as {@code x^2*y}, which is empty for 1. */
  public String text(List<String> names) {
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < exponents.size(); i++) {
      if (get(i) > 0) {
        factors.add(names.get(i) + (get(i) > 1 ? "^" + get(i) : ""));
      }
    }
    return String.join("*", factors);
  }

  @Override
  public int compareTo(Monomial other) {
    int order = Integer.compare(other.degree(), degree());
    for (int i = 0; order == 0 && i < exponents.size(); i++) {
      order = Integer.compare(other.get(i), get(i));
    }
    return order;
  }
}
