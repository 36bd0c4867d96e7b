package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.run.Run;

/**
 * The monomials with which f = sum of factor * squares + sum of h * multiplier is sought. If an
 * identity of the order exists, so does one with these. Saved witnesses depend on their order.
 *
 * <p>Averaging an identity over the changes of sign that fix the question gives another, whose Gram
 * matrices are block diagonal, and definite if they were. So each block holds one parity class.
 *
 * @param squares one for each block of a Gram matrix
 * @param multipliers one for each h
 */
record Ansatz(List<Part> squares, List<Part> multipliers) {
  /** A basis for what multiplies some constraints, of which there may be none. */
  record Part(List<Polynomial> factors, List<Polynomial> basis) {
    static Part ofMonomials(List<Polynomial> factors, List<Monomial> monomials) {
      return new Part(factors, monomials.stream().map(Polynomial::of).toList());
    }

    Polynomial combination(List<Scalar> coefficients) {
      Map<Monomial, Scalar> sum = new HashMap<>();
      for (int i = 0; i < basis.size(); i++) {
        Scalar times = coefficients.get(i);
        basis.get(i).terms().forEach((u, c) -> sum.merge(u, c.multiply(times), Scalar::add));
      }
      return new Polynomial(sum);
    }

    Part shifted(List<Scalar> shift, Run run) {
      return new Part(Ansatz.shifted(factors, shift, run), Ansatz.shifted(basis, shift, run));
    }

    Part over(Extension extension) {
      return new Part(Polynomial.over(extension, factors), Polynomial.over(extension, basis));
    }
  }

  /** Returns the ansatz whose squares have, in each block, the span of a matrix's rows. */
  Ansatz within(List<Matrix> bases) {
    List<Part> smaller = new ArrayList<>();
    for (int b = 0; b < squares.size(); b++) {
      Part part = squares.get(b);
      Matrix rows = bases.get(b);
      List<Polynomial> basis =
          IntStream.range(0, rows.rows()).mapToObj(i -> part.combination(rows.row(i))).toList();
      if (!basis.isEmpty()) {
        smaller.add(new Part(part.factors(), basis));
      }
    }
    return new Ansatz(smaller, multipliers);
  }

  /** Returns the ansatz at x + shift. */
  Ansatz shifted(List<Scalar> shift, Run run) {
    return map(part -> part.shifted(shift, run));
  }

  /** Returns the ansatz that has the same bases for the question at x + shift. */
  Ansatz withFactorsShifted(List<Scalar> shift, Run run) {
    return map(part -> new Part(shifted(part.factors(), shift, run), part.basis()));
  }

  private static List<Polynomial> shifted(
      List<Polynomial> polynomials, List<Scalar> shift, Run run) {
    return polynomials.stream().map(p -> p.shifted(shift, run)).toList();
  }

  private Ansatz map(UnaryOperator<Part> change) {
    return new Ansatz(
        squares.stream().map(change).toList(), multipliers.stream().map(change).toList());
  }

  /** Takes an order that fits. Without constraints, every such order is as good. */
  static Ansatz putinar(SosConstraint asked, int order, Run run) {
    int n = asked.variables();
    List<Monomial> support = new ArrayList<>();
    for (int i = 0; i < asked.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        for (Monomial u : asked.support(i, j)) {
          support.add(asked.inForm(u, i, j));
        }
      }
    }
    SignSymmetries parities =
        new SignSymmetries(
            support,
            asked.inequalities().stream().map(asked::inForm).toList(),
            asked.equations().stream().map(asked::inForm).toList());
    MonomialBases bases = new MonomialBases(n, asked.equations(), false, run);
    List<Part> squares = new ArrayList<>();
    List<Monomial> free =
        asked.isConstrained()
            ? inEachRow(asked, row -> bases.forSquares(2 * order), run)
            : inEachRow(
                asked, row -> HalfNewtonPolytope.monomials(asked.support(row, row), n, run), run);
    parities.classes(free).forEach(block -> squares.add(Part.ofMonomials(List.of(), block)));
    for (Polynomial g : asked.inequalities()) {
      List<Monomial> basis = inEachRow(asked, row -> bases.forSquares(2 * order - g.degree()), run);
      for (List<Monomial> block : parities.classes(basis)) {
        squares.add(Part.ofMonomials(List.of(asked.inForm(g)), block));
      }
      new Ansatz(squares, List.of()).requireRoom(run);
    }
    List<Part> multipliers = new ArrayList<>();
    for (Polynomial h : asked.equations()) {
      List<Monomial> own = bases.forMultiplier(2 * order - h.degree());
      MonomialBases.requireRoom(own.size() * (long) asked.support().size(), "monomials", run);
      List<Monomial> basis = new ArrayList<>();
      for (int i = 0; i < asked.rows(); i++) {
        for (int j = 0; j <= i; j++) {
          for (Monomial u : own) {
            basis.add(asked.inForm(u, i, j));
          }
        }
      }
      Polynomial factor = asked.inForm(h);
      multipliers.add(Part.ofMonomials(List.of(factor), parities.multiplying(factor, basis)));
    }
    return new Ansatz(squares, multipliers).requireRoom(run);
  }

  private static List<Monomial> inEachRow(
      SosConstraint asked, IntFunction<List<Monomial>> ofRow, Run run) {
    List<Monomial> all = new ArrayList<>();
    for (int row = 0; row < asked.rows(); row++) {
      for (Monomial u : ofRow.apply(row)) {
        all.add(asked.inForm(u, row));
      }
      MonomialBases.requireRoom(all.size(), "monomials", run);
    }
    return all;
  }

  /** Returns the number of entries in the Gram matrices' triangles and in the multipliers. */
  long unknownCount() {
    long count = multipliers.stream().mapToLong(part -> part.basis().size()).sum();
    for (Part part : squares) {
      count += part.basis().size() * (part.basis().size() + 1L) / 2;
    }
    return count;
  }

  Ansatz requireRoom(Run run) {
    int rows = squares.stream().mapToInt(part -> part.basis().size()).max().orElse(0);
    MonomialBases.requireRoom(
        unknownCount(), "entries, with a Gram matrix of " + rows + " rows", run);
    return this;
  }
}
