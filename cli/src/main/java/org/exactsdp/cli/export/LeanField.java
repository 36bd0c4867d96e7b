package org.exactsdp.cli.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;

/**
 * The generator of an irrational identity, which the theorem assumes: a root of the minimal
 * polynomial between two ends. They are so close that every weight is plainly positive there.
 */
record LeanField(Formula minpoly, Rational low, Rational high) {
  private static final Formula ROOT = Formula.power(Formula.GENERATOR, 1);

  static LeanField of(AlgebraicNumber root, List<Formula> weights) {
    Scalar generator = NumberField.of(root).generator();
    for (int bits = 4; ; bits *= 2) {
      Rational middle = generator.approximate(bits + 2);
      Rational radius = new Rational(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
      LeanField field =
          new LeanField(Notation.minpoly(root), middle.subtract(radius), middle.add(radius));
      if (weights.stream().allMatch(weight -> field.bernstein(weight).isPresent())) {
        return field;
      }
    }
  }

  List<String> assumptions(LeanText lean) {
    return List.of(
        lean.text(minpoly) + " = 0",
        low + " ≤ " + LeanText.GENERATOR,
        LeanText.GENERATOR + " ≤ " + high);
  }

  /** Returns the steps that state the assumptions k0, k1 and k2 as facts about terms. */
  String facts(LeanText lean) {
    return """
          have k0 : Null c %1$s := k0
          have k1 := Nonneg.of_le (c := c) %3$s %2$s k1
          have k2 := Nonneg.of_le (c := c) %2$s %4$s k2
        """
        .formatted(lean.term(minpoly), lean.term(ROOT), lean.term(low), lean.term(high));
  }

  Fact positive(Formula weight) {
    return bernstein(weight).orElseThrow();
  }

  /** Writes a weight as a positive constant plus positive multiples of the uᵏ vᵈ⁻ᵏ. */
  private Optional<Fact> bernstein(Formula weight) {
    Fact u = new Fact("k1", ROOT.minus(Formula.of(low)), false);
    Fact v = new Fact("k2", Formula.of(high).minus(ROOT), false);
    // Variable 0 stands for u / v, so that the root is (low + high s) / (1 + s).
    Formula s = Formula.power(0, 1);
    int d = weight.degree();
    Formula image = Formula.ZERO;
    Formula unit = Formula.ONE;
    Rational scale = Rational.ONE;
    for (int k = d; k >= 0; k--) {
      image =
          image
              .times(Formula.of(low).plus(s.times(high)))
              .plus(unit.times(weight.coefficient(Collections.nCopies(k, Formula.GENERATOR))));
      unit = k > 0 ? unit.times(Formula.ONE.plus(s)) : unit;
      scale = k > 0 ? scale.divide(high.subtract(low)) : scale;
    }
    Rational least = image.constant().divide(Rational.of(2));
    if (least.signum() <= 0) {
      return Optional.empty();
    }
    List<Fact> terms = new ArrayList<>(List.of(Fact.of(least)));
    for (Map.Entry<List<Integer>, Rational> term :
        image.minus(unit.times(least)).terms().entrySet()) {
      if (term.getValue().signum() < 0) {
        return Optional.empty();
      }
      Fact product = Fact.of(term.getValue().multiply(scale));
      for (int k = 0; k < d; k++) {
        product = product.times(k < term.getKey().size() ? u : v);
      }
      terms.add(product);
    }
    return Optional.of(Fact.sum(terms));
  }

  /**
   * Returns the multiple of the minimal polynomial that cancels a formula which is 0 at the root.
   */
  Fact cancel(Formula formula, LeanText lean) {
    int d = minpoly.degree();
    Rational lead = minpoly.coefficient(Collections.nCopies(d, Formula.GENERATOR));
    Formula quotient = Formula.ZERO;
    for (Formula rest = formula; !rest.isZero(); ) {
      Map.Entry<List<Integer>, Rational> first = rest.terms().entrySet().iterator().next();
      List<Integer> monomial = first.getKey().subList(d, first.getKey().size());
      Formula step = new Formula(Map.of(monomial, first.getValue().divide(lead).negate()));
      quotient = quotient.plus(step);
      rest = rest.plus(step.times(minpoly));
    }
    return new Fact("(k0.times " + lean.term(quotient) + ")", formula.negate(), false);
  }
}
