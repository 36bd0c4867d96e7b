package org.exactsdp.internal.sos;

import static org.exactsdp.internal.real.Examples.interval;
import static org.exactsdp.internal.real.Examples.polynomial;
import static org.exactsdp.internal.real.Examples.rationals;
import static org.exactsdp.internal.real.Examples.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.CheckFailedException;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Pencils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityTest {
  @ParameterizedTest
  @CsvSource({
    "x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1, 4",
    "x^6 + y^6 + z^6 + x*y*z^4, 10",
    "x^40*y^40 + 1, 21",
    "x^8*y^2 + x^2*y^6 + x^2*y^2, 7",
    "0, 0"
  })
  void theBasisLiesInHalfTheNewtonPolytope(String text, int size) {
    Polynomial f = Polynomial.parse(text);
    assertEquals(
        size, HalfNewtonPolytope.monomials(f.terms().keySet(), f.variables().size(), run()).size());
  }

  @Test
  void everyPointOfThePencilIsAGramMatrix() {
    Polynomial f = Polynomial.parse("x^6 + y^6 + 3*x^3*y - x*y + y^2/7 + 5");
    GramPencil gram = GramPencil.withLowerBound(f, run()).orElseThrow();
    assertEquals(2, gram.monomials().size());
    List<Rational> x = new ArrayList<>();
    for (int i = 0; i < gram.sdp().variableCount(); i++) {
      x.add(Rational.of(i * i - 7, i + 2));
    }
    Map<Monomial, Rational> sum = new HashMap<>(Map.of(Monomial.one(2), x.get(x.size() - 1)));
    for (int b = 0; b < 2; b++) {
      List<Monomial> u = gram.monomials().get(b);
      SymmetricMatrix matrix = Pencils.at(gram.sdp().blocks().get(b), x);
      for (int i = 0; i < u.size(); i++) {
        for (int j = 0; j < u.size(); j++) {
          sum.merge(u.get(i).times(u.get(j)), matrix.get(i, j), Rational::add);
        }
      }
    }
    assertEquals(f, new Polynomial(f.variables(), sum));
  }

  @Test
  void anIrrationalGramMatrixGivesSquaresOverItsField() {
    // The unknown is the entry of alpha^2 and 1, here -sqrt(2).
    Polynomial f = Polynomial.parse("alpha^4 + 2");
    Identity identity = identity(f, f, polynomial(0, -1));
    assertEquals("alpha1", identity.root());
    assertEquals(
        List.of("1", "alpha^2 - alpha1", "2*alpha1", "alpha"),
        identity.terms().stream()
            .flatMap(term -> Stream.of(term.weight().toString(), term.square().toString()))
            .toList());
  }

  @Test
  void aFalseIdentityOrANegativeWeightIsNeverReturned() {
    Polynomial f = Polynomial.parse("x^4 + 2");
    Polynomial other = Polynomial.parse("x^4 + 2 + x/10^40");
    assertThrows(CheckFailedException.class, () -> identity(f, other, polynomial(0, -1)));
    assertThrows(CheckFailedException.class, () -> identity(f, f, polynomial(0, 1)));
  }

  private static Identity identity(Polynomial f, Polynomial claimed, List<BigInteger> unknown) {
    AlgebraicNumber root = new AlgebraicNumber(polynomial(-2, 0, 1), interval("1", "2"));
    AlgebraicPoint x =
        new AlgebraicPoint(root.minpoly(), polynomial(1), List.of(unknown), root.interval());
    List<Square> squares = Square.of(GramPencil.of(f, run()).orElseThrow(), x, run());
    FieldElement zero = FieldElement.of(root.minpoly(), rationals(0));
    return Identity.checked(claimed, zero, squares, root, run());
  }
}
