package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interval;
import org.exactsdp.Rational;
import org.exactsdp.internal.homotopy.limits.Values;
import org.exactsdp.internal.integer.IntegerPolynomials;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.NumberField;
import org.exactsdp.internal.linear.OptimalPair;
import org.exactsdp.internal.linear.Sdp;
import org.exactsdp.internal.modular.Factoring;
import org.exactsdp.internal.numeric.Estimate;
import org.exactsdp.internal.numeric.Refinement;
import org.exactsdp.internal.numeric.Relations;
import org.exactsdp.internal.real.RealRoots;
import org.exactsdp.internal.run.Run;

/**
 * Recognises an optimal pair of low degree from its digits. Structure often gives a large program
 * such a pair, while its critical system has far too many other solutions to be solved.
 */
final class SmallField {
  /** How hard to look: the bits of each number, and the degree of the field. */
  private record Effort(int bits, int degree) {}

  private static final List<Effort> EFFORTS =
      List.of(new Effort(512, 6), new Effort(2048, 14), new Effort(8192, 28));

  private static final int INTERVAL_BITS = 96;

  private final Effort effort;
  private final Relations relations;
  private final Run run;

  private SmallField(Effort effort, Run run) {
    this.effort = effort;
    this.run = run;
    relations = new Relations(effort.bits, run);
  }

  /** Proposes the pair of a program that has only one. The pair is not checked. */
  static Optional<OptimalPair> pair(Sdp sdp, Estimate estimate, Run run) {
    for (Effort effort : EFFORTS) {
      run.progress("looking for an optimum of degree at most " + effort.degree);
      Optional<List<BigInteger>> digits = Refinement.of(sdp, estimate, effort.bits, run);
      if (digits.isEmpty()) {
        break;
      }
      Optional<AlgebraicPoint> pair = new SmallField(effort, run).recognise(digits.get());
      if (pair.isPresent()) {
        AlgebraicNumber value = Values.at(pair.get(), sdp.objective(), run);
        return Optional.of(OptimalPair.split(value, pair.get(), sdp.variableCount()));
      }
    }
    return Optional.empty();
  }

  private Optional<AlgebraicPoint> recognise(List<BigInteger> numbers) {
    Optional<AlgebraicNumber> generator = Optional.of(AlgebraicNumber.of(Rational.ZERO));
    BigInteger t = BigInteger.ZERO;
    while (generator.isPresent()) {
      List<BigInteger> q = generator.get().minpoly();
      int degree = q.size() - 1;
      // Over the denominator q'(t) the numerators are about as short as q, and else far longer.
      List<BigInteger> denominator = IntegerPolynomials.derivative(q);
      List<List<Rational>> elements = express(numbers, denominator, relations.powers(t, degree));
      if (elements.size() == numbers.size()) {
        NumberField field = new NumberField(q);
        elements.add(0, field.reduce(denominator));
        return Optional.of(field.point(elements, generator.get().interval()));
      }
      // The field is too small for this number. The number's own may hold the earlier ones too.
      BigInteger outside = numbers.get(elements.size());
      BigInteger joint = t.add(outside.multiply(BigInteger.valueOf(3)));
      t = outside;
      generator = number(t);
      if (generator.isPresent() && generator.get().degree() <= degree) {
        t = joint;
        generator = number(t).filter(larger -> larger.degree() > degree);
      }
    }
    return Optional.empty();
  }

  /** Returns the numerators of the numbers, up to the first that seems to lie outside the field. */
  private List<List<Rational>> express(
      List<BigInteger> numbers, List<BigInteger> denominator, List<BigInteger> powers) {
    int degree = powers.size();
    BigInteger factor = BigInteger.ZERO;
    for (int k = 0; k < degree; k++) {
      factor = factor.add(denominator.get(k).multiply(powers.get(k)));
    }
    // Symmetry repeats numbers.
    Map<BigInteger, List<List<BigInteger>>> known = new HashMap<>();
    List<List<Rational>> elements = new ArrayList<>();
    for (BigInteger number : numbers) {
      List<BigInteger> all = new ArrayList<>(powers);
      all.add(relations.product(number, factor));
      List<List<BigInteger>> found =
          known.computeIfAbsent(number.shiftRight(effort.bits / 4), key -> relations.among(all));
      if (found.isEmpty() || found.get(0).get(degree).signum() == 0) {
        break;
      }
      BigInteger divisor = found.get(0).get(degree).negate();
      elements.add(found.get(0).stream().limit(degree).map(c -> new Rational(c, divisor)).toList());
    }
    return elements;
  }

  /** The certificate's check trusts minimal polynomials and intervals, so both are proved here. */
  private Optional<AlgebraicNumber> number(BigInteger t) {
    Rational middle =
        Dyadics.scale(Rational.of(t.shiftRight(effort.bits - INTERVAL_BITS)), -INTERVAL_BITS);
    Rational radius = Dyadics.powerOfTwo(1 - INTERVAL_BITS);
    Interval interval = new Interval(middle.subtract(radius), middle.add(radius));
    return relations
        .polynomial(t, effort.degree)
        .filter(
            q -> Factoring.isIrreducible(q, run) && RealRoots.isolate(q, interval, run).size() == 1)
        .map(q -> new AlgebraicNumber(q, interval));
  }
}
