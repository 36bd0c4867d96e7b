package org.exactsdp.internal.decision.presolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.rational.Echelon;
import org.exactsdp.internal.exact.rational.Matrices;
import org.exactsdp.internal.exact.rational.Pencils;
import org.exactsdp.internal.exact.rational.Vectors;
import org.exactsdp.internal.modular.polynomials.Factoring;
import org.exactsdp.internal.run.Run;

/**
 * Splits a block that a rational congruence makes block diagonal. Take two random members P and Q
 * of the pencil: each hidden block is then an invariant subspace of P^-1 Q, and the factors of
 * det(t P - Q) tell them apart.
 */
final class HiddenBlocks {
  /** A smaller block is solved sooner than its determinant is factored. */
  private static final int LEAST_ROWS = 4;

  private static final int MOST_ROWS = 16;
  private static final int WEIGHT_RANGE = 64;

  private HiddenBlocks() {}

  /** Returns a basis of each block, as columns; none if no split was found. */
  static List<Matrix> of(Block block, int n, Run run) {
    int m = block.size();
    if (m < LEAST_ROWS || m > MOST_ROWS) {
      return List.of();
    }
    List<Pencil> parts = Programs.pencils(block, n);
    // A congruence fills a pencil in, so a sparse one is taken to be as its author wrote it.
    if (parts.size() > 1 || Pencils.shareOfZeros(parts) > 0.5) {
      return List.of();
    }
    return of(parts.get(0), run).stream()
        .map(basis -> Matrix.of(m, basis.size(), (i, j) -> Scalar.of(basis.get(j).get(i))))
        .toList();
  }

  private static List<List<List<Rational>>> of(Pencil pencil, Run run) {
    int m = pencil.size();
    SymmetricMatrix p = randomMember(pencil, run);
    SymmetricMatrix q = randomMember(pencil, run);
    List<BigInteger> characteristic = characteristic(p, q, run);
    if (characteristic.size() <= m) {
      return List.of();
    }
    List<List<BigInteger>> factors = Factoring.irreducibleFactors(squarefree(characteristic), run);
    if (factors.size() < 2) {
      return List.of();
    }
    List<List<Rational>> basis = invariantBasis(p, q, factors, run);
    if (basis.size() != m || Echelon.of(m, basis).rank() != m) {
      return List.of();
    }
    List<List<List<Rational>>> blocks = new ArrayList<>();
    List<Integer> all = IntStream.range(0, m).boxed().toList();
    for (List<Integer> rows : Pencils.connected(Matrices.congruent(pencil, basis), all)) {
      blocks.add(shortBasis(m, rows.stream().map(basis::get).toList(), run));
    }
    return blocks.size() == 1 ? List.of() : blocks;
  }

  /** Returns a random combination of A0, ..., An, scaled to integers. */
  private static SymmetricMatrix randomMember(Pencil pencil, Run run) {
    SymmetricMatrix sum = SymmetricMatrix.zero(pencil.size());
    for (SymmetricMatrix matrix : pencil.matrices()) {
      sum = sum.plus(Rational.of(run.random().nextInt(2 * WEIGHT_RANGE) - WEIGHT_RANGE), matrix);
    }
    return new SymmetricMatrix(sum.size(), Vectors.of(Vectors.primitive(sum.lowerTriangle())));
  }

  /** Returns a multiple of det(Q - t P), by interpolation. */
  private static List<BigInteger> characteristic(SymmetricMatrix p, SymmetricMatrix q, Run run) {
    int m = p.size();
    BigInteger[] differences = new BigInteger[m + 1];
    for (int t = 0; t <= m; t++) {
      run.checkAlive();
      differences[t] = Matrices.integerDeterminant(q.plus(Rational.of(-t), p));
    }
    for (int order = 1; order <= m; order++) {
      for (int t = m; t >= order; t--) {
        differences[t] =
            differences[t].subtract(differences[t - 1]).divide(BigInteger.valueOf(order));
      }
    }
    List<BigInteger> polynomial = List.of();
    for (int t = m; t >= 0; t--) {
      polynomial =
          IntegerPolynomials.add(
              IntegerPolynomials.multiply(
                  polynomial, List.of(BigInteger.valueOf(-t), BigInteger.ONE)),
              List.of(differences[t]));
    }
    return IntegerPolynomials.trim(polynomial);
  }

  private static List<BigInteger> squarefree(List<BigInteger> f) {
    List<BigInteger> gcd = f;
    List<BigInteger> rest = IntegerPolynomials.derivative(f);
    while (!rest.isEmpty()) {
      List<BigInteger> divisor = IntegerPolynomials.primitivePart(rest);
      rest = gcd;
      gcd = divisor;
      while (rest.size() >= divisor.size()) {
        List<BigInteger> term =
            new ArrayList<>(Collections.nCopies(rest.size() - divisor.size(), BigInteger.ZERO));
        term.add(rest.get(rest.size() - 1));
        rest =
            IntegerPolynomials.trim(
                IntegerPolynomials.subtract(
                    IntegerPolynomials.scale(rest, divisor.get(divisor.size() - 1)),
                    IntegerPolynomials.multiply(term, divisor)));
      }
    }
    return IntegerPolynomials.exactQuotient(f, gcd).orElseThrow();
  }

  /**
   * Returns the kernels of the factors at P^-1 Q; the last and dearest is the others' complement.
   */
  private static List<List<Rational>> invariantBasis(
      SymmetricMatrix p, SymmetricMatrix q, List<List<BigInteger>> factors, Run run) {
    int m = p.size();
    // Horner's rule on each unit vector stays in the integers if P^-1 is scaled to them.
    List<Rational> inverse = Matrices.inverse(p).lowerTriangle();
    BigInteger scale = Vectors.commonDenominator(inverse);
    List<List<Rational>> adjugate =
        Matrices.rows(new SymmetricMatrix(m, Vectors.of(Vectors.cleared(inverse, scale))));
    List<List<Rational>> basis = new ArrayList<>();
    for (List<BigInteger> factor : factors.subList(0, factors.size() - 1)) {
      List<List<Rational>> columns = new ArrayList<>();
      for (int j = 0; j < m; j++) {
        run.checkAlive();
        List<Rational> column = Vectors.zero(m);
        for (int k = factor.size() - 1; k >= 0; k--) {
          Rational coefficient =
              Rational.of(factor.get(k).multiply(scale.pow(factor.size() - 1 - k)));
          column = Matrices.times(adjugate, Matrices.times(Matrices.rows(q), column));
          column = Vectors.plus(column, coefficient, Vectors.unit(m, j));
        }
        columns.add(column);
      }
      basis.addAll(Echelon.of(m, Matrices.transpose(columns, m)).kernel());
    }
    List<List<Rational>> images =
        basis.stream().map(v -> Matrices.times(Matrices.rows(p), v)).toList();
    basis.addAll(Echelon.of(m, images).kernel());
    return basis;
  }

  private static List<List<Rational>> shortBasis(int m, List<List<Rational>> vectors, Run run) {
    List<List<Rational>> rows = Echelon.of(m, vectors).rows();
    return ShortVariables.reduce(rows, rows.size(), run).stream()
        .map(combination -> Matrices.times(Matrices.transpose(rows, m), combination))
        .toList();
  }
}
