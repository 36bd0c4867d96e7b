package org.exactsdp.cli.answer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Enclosure;
import org.exactsdp.Interval;
import org.exactsdp.Rational;

/** A result's value as the cells of a table. */
public final class ValueCells {
  private ValueCells() {}

  /** Returns those of status, decimal, lower, upper and minpoly that the result has. */
  public static Map<String, String> of(Enclosure result, int digits) {
    Map<String, String> cells = new HashMap<>(Map.of("status", result.status().label()));
    Optional<AlgebraicNumber> value = result.solution().flatMap(PlainAnswer::value);
    Optional<Interval> around = value.map(exact -> around(exact, digits + 4));
    value
        .map(exact -> exact.decimal(digits))
        .or(() -> result.decimal(digits))
        .ifPresent(decimal -> cells.put("decimal", decimal));
    around
        .map(Interval::low)
        .or(result::lower)
        .ifPresent(
            low -> cells.put("lower", EnclosureAnswer.outward(low, digits, RoundingMode.FLOOR)));
    around
        .map(Interval::high)
        .or(result::upper)
        .ifPresent(
            high ->
                cells.put("upper", EnclosureAnswer.outward(high, digits, RoundingMode.CEILING)));
    value.ifPresent(
        exact ->
            cells.put(
                "minpoly",
                exact.minpoly().stream().map(String::valueOf).collect(Collectors.joining(" "))));
    return cells;
  }

  static Interval around(AlgebraicNumber value, int digits) {
    if (value.degree() == 1) {
      Rational exact = new Rational(value.minpoly().get(0).negate(), value.minpoly().get(1));
      return new Interval(exact, exact);
    }
    BigDecimal near = new BigDecimal(value.decimal(digits));
    return new Interval(Rational.of(near.subtract(near.ulp())), Rational.of(near.add(near.ulp())));
  }
}
