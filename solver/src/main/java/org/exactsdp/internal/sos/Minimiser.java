package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/**
 * Looks for a point of the set at which f equals its lower bound. Every term of the identity
 * vanishes there. The bases of the squares lie in the kernel of each optimal moment matrix, and
 * where the moments are those of finitely many points, the ideal of the terms has just those zeros.
 * They are found one coordinate at a time, and checked on the question itself.
 */
final class Minimiser {
  /** A second or two, as {@link PolynomialSpace#work} counts. */
  private static final long BUDGET = 400_000_000;

  private final PolynomialProblem question;
  private final AlgebraicNumber value;
  private final int mostDegree;
  private final int n;
  private final Run run;
  private long spent;

  private Minimiser(PolynomialProblem question, AlgebraicNumber value, int order, Run run) {
    this.question = question;
    this.value = value;
    this.mostDegree = 2 * order;
    this.n = question.variables().size();
    this.run = run;
  }

  static Optional<AlgebraicPoint> find(
      Decomposition found, AlgebraicNumber value, int order, Run run) {
    List<Polynomial> vanishing = new ArrayList<>(found.question().equations());
    found.terms().squares().forEach(square -> vanishing.add(square.base().times(square.factors())));
    return new Minimiser(found.question(), value, order, run)
        .zeroOf(vanishing, found.field())
        .map(Fields::point);
  }

  private Optional<List<Scalar>> zeroOf(List<Polynomial> generators, NumberField field) {
    PolynomialSpace ideal = new PolynomialSpace(run);
    boolean finite = closeUp(ideal, generators);
    spent += ideal.work();
    if (spent > BUDGET || ideal.leads(Monomial.one(n))) {
      return Optional.empty();
    }
    List<Scalar> x = new ArrayList<>();
    while (x.size() < n && ideal.reduce(variable(x.size())).degree() == 0) {
      x.add(ideal.reduce(variable(x.size())).coefficient(Monomial.one(n)));
    }
    if (x.size() == n) {
      return Optional.of(x).filter(point -> question.attains(value, point, run));
    }
    // Among infinitely many zeros, one with a coordinate 0, 1 or -1 is worth a try.
    int next = finite ? x.size() : freeVariable(ideal);
    List<Fields.Adjoined> values =
        finite
            ? CoordinateValues.of(ideal, variable(next), question.constant(Scalar.ONE), field, run)
            : Stream.of(0, 1, -1)
                .map(c -> new Fields.Adjoined(Extension.identity(field), List.of(Scalar.of(c))))
                .toList();
    for (Fields.Adjoined larger : values) {
      List<Polynomial> fixed = new ArrayList<>();
      fixed.add(variable(next).plus(Scalar.of(-1), question.constant(larger.values().get(0))));
      ideal.rows().forEach(row -> fixed.add(row.map(larger.extension()::map)));
      Optional<List<Scalar>> found = zeroOf(fixed, larger.extension().to());
      if (found.isPresent() || spent > BUDGET) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Adds multiples, low degrees first, until they show that there are finitely many zeros. */
  private boolean closeUp(PolynomialSpace ideal, List<Polynomial> generators) {
    NavigableMap<Monomial, Polynomial> pending = new TreeMap<>();
    Consumer<Polynomial> add = p -> ideal.add(p).ifPresent(row -> pending.put(row.leading(), row));
    generators.stream().takeWhile(p -> spent + ideal.work() <= BUDGET).forEach(add);
    while (!leadsWholeDegree(ideal)) {
      Map.Entry<Monomial, Polynomial> lowest = pending.pollLastEntry();
      if (lowest == null
          || lowest.getKey().degree() >= mostDegree
          || spent + ideal.work() > BUDGET) {
        return false;
      }
      for (int i = 0; i < n; i++) {
        add.accept(lowest.getValue().times(variable(i)));
      }
    }
    return true;
  }

  /** Tells whether all monomials of some degree reduce to lower ones. */
  private boolean leadsWholeDegree(PolynomialSpace ideal) {
    int[] rows = new int[mostDegree + 1];
    ideal.rows().forEach(row -> rows[row.degree()]++);
    spent += ideal.rows().size() * (long) n;
    long monomials = 1;
    for (int degree = 0; degree <= mostDegree && monomials < Integer.MAX_VALUE; degree++) {
      if (rows[degree] == monomials) {
        return true;
      }
      monomials = monomials * (degree + n) / (degree + 1);
    }
    return false;
  }

  /** Returns the last variable that leads no row. */
  private int freeVariable(PolynomialSpace ideal) {
    int free = n - 1;
    while (ideal.leads(Monomial.variable(free, n))) {
      free--;
    }
    return free;
  }

  private Polynomial variable(int i) {
    return Polynomial.of(Monomial.variable(i, n));
  }
}
