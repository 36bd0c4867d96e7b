package org.exactsdp.internal.sos;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** A linear space of polynomials, in echelon form: one monic row for each leading monomial. */
final class PolynomialSpace {
  /** What an operation on short numbers costs, in products of words. */
  private static final int OVERHEAD = 100;

  private final Map<Monomial, Polynomial> rows = new TreeMap<>();
  private final Run run;
  private long work;

  PolynomialSpace(Run run) {
    this.run = run;
  }

  /** Returns the new row, unless the polynomial is in the space already. */
  Optional<Polynomial> add(Polynomial polynomial) {
    Polynomial rest = reduce(polynomial);
    if (rest.isZero()) {
      return Optional.empty();
    }
    Polynomial row = rest.map(rest.coefficient(rest.leading()).inverse()::multiply);
    rows.put(row.leading(), row);
    return Optional.of(row);
  }

  /** Returns the polynomial that differs by a member and has no monomial that leads a row. */
  Polynomial reduce(Polynomial polynomial) {
    TreeMap<Monomial, Scalar> pending = new TreeMap<>(polynomial.terms());
    Map<Monomial, Scalar> rest = new HashMap<>();
    while (!pending.isEmpty()) {
      run.checkAlive();
      Monomial first = pending.firstKey();
      Scalar factor = pending.firstEntry().getValue();
      Polynomial row = rows.get(first);
      if (row == null || factor.isZero()) {
        rest.put(first, factor);
      } else {
        row.terms().forEach((u, c) -> pending.merge(u, c.multiply(factor).negate(), Scalar::add));
        long words = factor.numerator().size() * (1L + factor.height() / Long.SIZE);
        work += row.terms().size() * (OVERHEAD + words * words);
      }
      pending.remove(first);
    }
    return new Polynomial(rest);
  }

  boolean leads(Monomial monomial) {
    return rows.containsKey(monomial);
  }

  List<Polynomial> rows() {
    return List.copyOf(rows.values());
  }

  /** Returns a count of the arithmetic so far, by which a search can stop at a repeatable place. */
  long work() {
    return work;
  }
}
