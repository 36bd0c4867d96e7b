package org.exactsdp.internal.zerodim.padic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.internal.floating.fourier.PolynomialTransform;
import org.exactsdp.internal.floating.fourier.ProductSums;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * The linear step of {@link HenselLifting}, the same at every digit. Write J for the Jacobian in
 * the numerators modulo p and q, J_t for its column of t, and u for the unknowns as polynomials in
 * t. By Euler's identity, the next digits dq and dV remove a residue r exactly when
 *
 * <pre>(G - D J_t) dq + Σ J_a (dV_a - u_a dq') + r = 0,</pre>
 *
 * where a runs over the unknowns but t.
 */
final class DigitSolver {
  private final PrimeField field;
  private final PolynomialTransform transform;
  private final FourierRing ring;
  private final ProductSums oneRow;
  private final ProductSums otherRows;

  /** The spectra of the rows that give dq from r, and dV from r and dq'. */
  private final double[] forQ;

  private final double[] forNumerators;

  /**
   * @param points modulo the prime, in the unknowns but t
   * @param operands the first digit of the system's operands
   * @throws UnluckyException if the Jacobian is singular at one of the points
   */
  DigitSolver(
      QuadraticSystem system,
      Parametrization points,
      double[][] operands,
      PolynomialTransform transform,
      Run run) {
    field = points.field();
    this.transform = transform;
    ring = new FourierRing(field, points.q(), transform);
    int n = system.unknowns();
    double[][][] inverse =
        RingMatrices.minusInverse(
            new QuotientRing(field, points.q()), matrix(system, operands, points.degree()), run);
    double[][] unknowns = points.coordinates();
    List<double[]> entries = new ArrayList<>();
    for (int a = 1; a < n; a++) {
      Collections.addAll(entries, inverse[a]);
      entries.add(unknowns[a - 1]);
    }
    oneRow = ProductSums.matrixTimesVector(1, n);
    otherRows = ProductSums.matrixTimesVector(n - 1, n + 1);
    forQ = transform.spectrum(inverse[0]);
    forNumerators = transform.spectrum(entries.toArray(double[][]::new));
  }

  private double[][][] matrix(QuadraticSystem system, double[][] operands, int degree) {
    int n = system.unknowns();
    double[][] weights =
        system.factors().stream().map(f -> Residues.of(field, f)).toArray(double[][]::new);
    double[][][] matrix = new double[n][n][];
    for (int e = 0; e < n; e++) {
      for (int a = 0; a < n; a++) {
        double[] sum = {};
        for (ProductSums.Term term : system.equations().get(e)) {
          sum =
              Polynomials.addMultiple(
                  field, sum, weights[term.left()][a + 1], operands[term.right()]);
          sum =
              Polynomials.addMultiple(
                  field, sum, weights[term.right()][a + 1], operands[term.left()]);
        }
        matrix[e][a] = sum;
      }
      matrix[e][0] =
          Polynomials.addMultiple(
              field, operands[weights.length + 1 + e], field.of(-degree), matrix[e][0]);
    }
    return matrix;
  }

  /** Returns dq and then each dV, for the spectrum of the residue. */
  double[][] solve(double[] residue) {
    double[][] reduced = ring.remainders(residue);
    int n = reduced.length;
    double[] vector = transform.newSpectrum(n + 1);
    transform.forward(reduced, vector, 0);
    double[][] digits = new double[n][];
    digits[0] = ring.remainders(transform.products(oneRow, forQ, vector))[0];
    transform.forward(new double[][] {Polynomials.derivative(field, digits[0])}, vector, n);
    double[][] numerators = ring.remainders(transform.products(otherRows, forNumerators, vector));
    System.arraycopy(numerators, 0, digits, 1, n - 1);
    return digits;
  }
}
