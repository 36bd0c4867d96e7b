package org.exactsdp.generators;

import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Rational;

/**
 * An affine function in as many variables as it needs.
 *
 * @param coefficients the constant, then those of x1, x2 and so on
 */
record PlantedForm(List<Rational> coefficients) {
  static final PlantedForm ZERO = of(0);
  static final PlantedForm ONE = of(1);

  static PlantedForm of(long constant) {
    return of(Rational.of(constant));
  }

  static PlantedForm of(Rational constant) {
    return new PlantedForm(List.of(constant));
  }

  static PlantedForm variable(int index) {
    return new PlantedForm(
        IntStream.rangeClosed(0, index).mapToObj(i -> Rational.of(i == index ? 1 : 0)).toList());
  }

  Rational get(int index) {
    return index < coefficients.size() ? coefficients.get(index) : Rational.ZERO;
  }

  /** Returns the constant and the coefficients of n variables. */
  List<Rational> in(int n) {
    return IntStream.rangeClosed(0, n).mapToObj(this::get).toList();
  }

  PlantedForm plus(PlantedForm other) {
    int length = Math.max(coefficients.size(), other.coefficients.size());
    return new PlantedForm(
        IntStream.range(0, length).mapToObj(i -> get(i).add(other.get(i))).toList());
  }

  PlantedForm minus(PlantedForm other) {
    return plus(other.times(-1));
  }

  PlantedForm times(long factor) {
    return times(Rational.of(factor));
  }

  PlantedForm times(Rational factor) {
    return new PlantedForm(coefficients.stream().map(factor::multiply).toList());
  }
}
