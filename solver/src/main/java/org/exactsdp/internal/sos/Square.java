package org.exactsdp.internal.sos;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Ldl;
import org.exactsdp.internal.linear.Pencils;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.real.Reals;
import org.exactsdp.internal.run.Run;

/**
 * One term, weight (sum of coefficient monomial)^2.
 *
 * @param coefficients polynomials over Z in the field's root, so that expanding needs no fractions
 */
record Square(FieldElement weight, Map<Monomial, List<BigInteger>> coefficients) {
  /** Returns the squares of a pencil at a feasible point, from the LDL factors of each block. */
  static List<Square> of(GramPencil gram, AlgebraicPoint x, Run run) {
    List<Square> squares = new ArrayList<>();
    for (int b = 0; b < gram.monomials().size(); b++) {
      Pencil block = gram.sdp().blocks().get(b);
      AlgebraicPoint entries = Reals.map(x, Pencils.entries(block));
      List<Monomial> u = gram.monomials().get(b);
      squares.addAll(x.degree() == 1 ? overQ(entries, u) : overField(entries, u, run));
    }
    return squares;
  }

  /** Returns the terms themselves if each is a square already, however high its degree. */
  static Optional<List<Square>> ofEvenTerms(Polynomial f) {
    List<BigInteger> q = AlgebraicNumber.of(Rational.ZERO).minpoly();
    List<Square> squares = new ArrayList<>();
    for (Map.Entry<Monomial, Rational> term : f.terms().entrySet()) {
      Monomial half = new Monomial(term.getKey().exponents().stream().map(e -> e / 2).toList());
      if (term.getValue().signum() < 0 || !half.times(half).equals(term.getKey())) {
        return Optional.empty();
      }
      FieldElement weight = FieldElement.of(q, List.of(term.getValue()));
      squares.add(new Square(weight, Map.of(half, List.of(BigInteger.ONE))));
    }
    return Optional.of(squares);
  }

  private static List<Square> overQ(AlgebraicPoint entries, List<Monomial> u) {
    List<BigInteger> q = entries.q();
    Rational denominator = value(q, entries.q0());
    List<Rational> triangle = new ArrayList<>();
    for (List<BigInteger> entry : entries.coordinates()) {
      triangle.add(value(q, entry).divide(denominator));
    }
    Ldl factors =
        Ldl.of(new SymmetricMatrix(u.size(), triangle))
            .orElseThrow(() -> new CheckFailedException("a Gram matrix is not semidefinite"));
    List<Square> squares = new ArrayList<>();
    for (int k = 0; k < factors.rank(); k++) {
      List<List<Rational>> vector = new ArrayList<>();
      factors.vectors().get(k).forEach(c -> vector.add(List.of(c)));
      squares.add(cleared(FieldElement.of(q, List.of(factors.weights().get(k))), vector, u));
    }
    return squares;
  }

  private static Rational value(List<BigInteger> q, List<BigInteger> p) {
    return FieldElement.of(q, p, BigInteger.ONE).coefficients().get(0);
  }

  private static List<Square> overField(AlgebraicPoint entries, List<Monomial> u, Run run) {
    List<BigInteger> q = entries.q();
    FieldElement scale = FieldElement.of(q, entries.q0(), BigInteger.ONE).inverse();
    FieldElement[] a = new FieldElement[entries.coordinates().size()];
    Arrays.setAll(
        a, k -> FieldElement.of(q, entries.coordinates().get(k), BigInteger.ONE).times(scale));
    List<Square> squares = new ArrayList<>();
    for (int k = 0; k < u.size(); k++) {
      FieldElement pivot = a[SymmetricMatrix.index(k, k)];
      if (pivot.isZero()) {
        continue;
      }
      FieldElement inverse = pivot.inverse();
      List<List<Rational>> vector = new ArrayList<>(List.of(List.of(Rational.ONE)));
      for (int i = k + 1; i < u.size(); i++) {
        run.checkAlive();
        FieldElement factor = a[SymmetricMatrix.index(i, k)].times(inverse);
        vector.add(factor.coefficients());
        for (int j = k + 1; j <= i; j++) {
          int place = SymmetricMatrix.index(i, j);
          a[place] = a[place].minus(factor.times(a[SymmetricMatrix.index(j, k)]));
        }
      }
      squares.add(cleared(pivot, vector, u.subList(k, u.size())));
    }
    return squares;
  }

  /** Moves the vector's denominators into the weight. */
  private static Square cleared(
      FieldElement weight, List<List<Rational>> vector, List<Monomial> u) {
    List<Rational> all = new ArrayList<>();
    vector.forEach(all::addAll);
    BigInteger common = Vectors.commonDenominator(all);
    Map<Monomial, List<BigInteger>> coefficients = new LinkedHashMap<>();
    for (int i = 0; i < u.size(); i++) {
      if (!Vectors.isZero(vector.get(i))) {
        coefficients.put(u.get(i), List.of(Vectors.cleared(vector.get(i), common)));
      }
    }
    BigInteger bottom = weight.denominator().multiply(common.pow(2));
    return new Square(FieldElement.of(weight.q(), weight.numerator(), bottom), coefficients);
  }
}
