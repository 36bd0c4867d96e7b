package org.exactsdp.bench.race;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.Util;
import cc.redberry.rings.poly.multivar.Ideal;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The baseline on the JVM, as a process: Rings' Gröbner basis over Q of a system in msolve's
 * format, and from it the eliminant in the last unknown.
 */
public final class RingsPeer {
  /** A polynomial in the last unknown, and its normal form. */
  private record Row(
      UnivariatePolynomial<Rational<BigInteger>> polynomial,
      MultivariatePolynomial<Rational<BigInteger>> form) {}

  private RingsPeer() {}

  /** Prints the eliminant of the system in the file that the one argument names. */
  public static void main(String[] arguments) throws IOException {
    System.out.println(eliminant(Files.readAllLines(Path.of(arguments[0]))));
  }

  /** Finds the first linear relation among the normal forms of 1, t, t^2, and so on. */
  static UnivariatePolynomial<BigInteger> eliminant(List<String> lines) {
    String[] unknowns = lines.get(0).split(",", -1);
    var ideal =
        Ideal.create(
            lines.stream()
                .skip(2)
                .map(
                    line ->
                        MultivariatePolynomial.parse(
                            line.replace(",", ""), Rings.Q, MonomialOrder.GREVLEX, unknowns))
                .collect(Collectors.toCollection(ArrayList::new)),
            MonomialOrder.GREVLEX);
    var t = ideal.getBasisGenerator(0).createMonomial(unknowns.length - 1, 1);
    List<Row> echelon = new ArrayList<>();
    for (var power = t.createOne(); ; power = power.multiply(t)) {
      power = ideal.normalForm(power);
      var polynomial = UnivariatePolynomial.one(Rings.Q).shiftRight(echelon.size());
      var form = power.clone();
      for (Row row : echelon) {
        var lead = row.form().lt();
        for (var term : form.clone()) {
          if (term.dvEquals(lead)) {
            var factor = term.coefficient.divide(lead.coefficient);
            form.subtract(row.form().clone().multiply(factor));
            polynomial.subtract(row.polynomial().clone().multiply(factor));
          }
        }
      }
      if (form.isZero()) {
        return Util.toCommonDenominator(polynomial)._1;
      }
      echelon.add(new Row(polynomial, form));
    }
  }
}
