package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.homotopy.cost.Forecast;
import org.exactsdp.internal.homotopy.limits.ModularPoints;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.PolynomialSystem;
import org.exactsdp.internal.zerodim.Trace;

/** Hands polynomial equations over Q to the modular solver. What comes back is a proposal. */
final class FiniteSystem {
  private FiniteSystem() {}

  /**
   * Returns the solutions at which a parameter separates, with it as their last coordinate; empty
   * if there are infinitely many.
   */
  static Optional<ModularPoints> solve(
      List<Polynomial> equations, Polynomial parameter, int variables, Run run) {
    int n = variables + 1;
    List<Polynomial> all = new ArrayList<>();
    equations.stream().filter(h -> !h.isZero()).forEach(h -> all.add(h.resized(n)));
    all.add(
        parameter.resized(n).plus(Scalar.of(-1), Polynomial.of(Monomial.variable(variables, n))));
    List<List<PolynomialSystem.Term>> terms = new ArrayList<>();
    List<Scalar> coefficients = new ArrayList<>();
    for (Polynomial h : all) {
      terms.add(
          h.terms().keySet().stream()
              .map(u -> new PolynomialSystem.Term(u.exponents(), 0))
              .toList());
      coefficients.addAll(Scalar.primitive(List.copyOf(h.terms().values())));
    }
    PolynomialSystem system = new PolynomialSystem(n, 1, terms);
    PrimeField first = new Primes(run.random()).next();
    return Trace.learn(system, first, modulo(coefficients, first), run)
        .map(
            trace ->
                ModularPoints.of(
                        field -> {
                          double[] own = modulo(coefficients, field);
                          return system.solutionsAmong(trace.solve(field, own, true), own);
                        },
                        run)
                    .costing(Forecast.fibre((double) trace.multiplyAdds(), trace.dimension())));
  }

  /** Returns a linear form with positive weights, which is likely to separate any few points. */
  static Polynomial randomForm(int variables, Run run) {
    Map<Monomial, Scalar> form = new HashMap<>();
    for (int i = 0; i < variables; i++) {
      form.put(
          Monomial.variable(i, variables), Scalar.of(i == 0 ? 1 : 2 + run.random().nextInt(1000)));
    }
    return new Polynomial(form);
  }

  private static double[] modulo(List<Scalar> integers, PrimeField field) {
    return integers.stream().mapToDouble(c -> c.modulo(field)).toArray();
  }

  /** Returns nothing if the work is past an allowance, or meets an unlucky prime. */
  static <T> Optional<T> attempt(double allowance, Run run, Supplier<Optional<T>> work) {
    try {
      return run.budget().within(allowance, work).flatMap(found -> found);
    } catch (UnluckyException | CheckFailedException unlucky) {
      return Optional.empty();
    }
  }
}
