package org.exactsdp.internal.interior;

import java.math.BigInteger;
import java.util.Optional;
import org.exactsdp.internal.floating.Dense;
import org.exactsdp.internal.interior.cones.Cone;
import org.exactsdp.internal.interior.cones.ScaledProgram;

/** A point x with positive definite X and Z, in the scaled program. X need not be A(x) yet. */
final class Iterate {
  /** The first iterate is this multiple of the identity. */
  private static final int START = 1024;

  final ScaledProgram program;
  final Dense x;
  final Dense[] primal;
  final Dense[] dual;
  final Cone.Factor[] factors;

  /** &lt;X, Z&gt;. */
  final Dense gap;

  /** R = A(x) - X. */
  final Dense[] primalResidual;

  /** r, with the entries ℓi - &lt;Ai, Z&gt;. */
  final Dense dualResidual;

  final Dense primalValue;
  final Dense dualValue;

  private double deviation = Double.NaN;
  private Optional<Cone.Factor[]> dualFactors = Optional.empty();

  private Iterate(
      ScaledProgram program, Dense x, Dense[] primal, Dense[] dual, Cone.Factor[] factors) {
    this.program = program;
    this.x = x;
    this.primal = primal;
    this.dual = dual;
    this.factors = factors;
    gap = program.dot(primal, dual);
    primalResidual = new Dense[primal.length];
    Dense[] constants = new Dense[primal.length];
    for (int c = 0; c < primal.length; c++) {
      constants[c] = program.cones[c].constant;
      primalResidual[c] = program.cones[c].apply(constants[c].plus(-1, primal[c]), x);
    }
    dualResidual = program.costs.plus(-1, program.pairing(dual));
    primalValue = program.costs.dot(x);
    dualValue = program.precision.zero(1, 1).plus(-1, program.dot(constants, dual));
  }

  static Iterate first(ScaledProgram program) {
    Dense[] start = new Dense[program.cones.length];
    for (int c = 0; c < start.length; c++) {
      Cone cone = program.cones[c];
      start[c] = cone.shifted(cone.zero(), program.precision.number(START, 0));
    }
    return of(program, program.precision.zero(program.costs.rows(), 1), start, start).orElseThrow();
  }

  /** Empty unless X is positive definite; Z is not tested. */
  private static Optional<Iterate> of(
      ScaledProgram program, Dense x, Dense[] primal, Dense[] dual) {
    Optional<Cone.Factor[]> factors = program.factor(primal);
    if (factors.isEmpty()) {
      return Optional.empty();
    }
    Iterate iterate = new Iterate(program, x, primal, dual, factors.get());
    return program.order == 0 || iterate.gap.signum(0) > 0
        ? Optional.of(iterate)
        : Optional.empty();
  }

  Optional<Iterate> in(ScaledProgram other) {
    Dense[] newPrimal = new Dense[primal.length];
    Dense[] newDual = new Dense[primal.length];
    for (int c = 0; c < primal.length; c++) {
      newPrimal[c] = primal[c].at(other.precision);
      newDual[c] = dual[c].at(other.precision);
    }
    return of(other, x.at(other.precision), newPrimal, newDual);
  }

  Optional<Iterate> plus(Direction step, double primalLength, double dualLength) {
    Dense[] newPrimal = new Dense[primal.length];
    Dense[] newDual = new Dense[primal.length];
    for (int c = 0; c < primal.length; c++) {
      newPrimal[c] = primal[c].plus(primalLength, step.primal[c]);
      newDual[c] = dual[c].plus(dualLength, step.dual[c]);
    }
    return of(program, x.plus(primalLength, step.x), newPrimal, newDual);
  }

  /** Returns the factors of Z; empty unless it is positive definite. */
  Optional<Cone.Factor[]> dualFactors() {
    if (dualFactors.isEmpty()) {
      dualFactors = program.factor(dual);
    }
    return dualFactors;
  }

  boolean hasDefiniteDual() {
    return deviation < 0 || dualFactors().isPresent();
  }

  /** Returns 2^-gain times μ, the mean eigenvalue of X Z, to the precision of a double. */
  Dense mu(double factor, int gain) {
    int exponent = gap.exponent(0);
    return program.precision.number(
        factor * gap.scaled(0, -exponent) / program.order, exponent - gain);
  }

  /** Returns a number with one entry as a multiple of μ. */
  double overMu(Dense number) {
    int exponent = gap.exponent(0);
    return number.scaled(0, -exponent) / gap.scaled(0, -exponent) * program.order;
  }

  /** Returns the bits to which the gap is closed. */
  double gapBits() {
    double size = Math.max(0, Math.min(primalValue.log2(0), dualValue.log2(0)));
    return size - gap.log2(0);
  }

  /** Returns the bits to which the gap is closed and the equations hold. */
  double bits() {
    double size = Math.max(0, Math.min(primalValue.log2(0), dualValue.log2(0)));
    double bits = Math.min(gapBits(), size - primalValue.plus(-1, dualValue).log2(0));
    bits = Math.min(bits, Math.max(0, exponent(primal)) - exponent(primalResidual));
    return Math.min(bits, Math.max(0, exponent(dual)) - dualResidual.exponent());
  }

  /** Returns about how many bits the residuals lie below the least eigenvalues of X and Z. */
  int room() {
    int bits = program.precision.bits();
    int primalNoise = Math.max(exponent(primalResidual), exponent(primal) - bits);
    int dualNoise = Math.max(dualResidual.exponent(), exponent(dual) - bits);
    return mu(1, 0).exponent(0)
        - Math.max(primalNoise + exponent(dual), dualNoise + exponent(primal));
  }

  /** Returns the exponent of the largest number. */
  int size() {
    return Math.max(x.exponent(), Math.max(exponent(primal), exponent(dual)));
  }

  static int exponent(Dense[] blocks) {
    int greatest = Integer.MIN_VALUE / 4;
    for (Dense block : blocks) {
      greatest = Math.max(greatest, block.exponent());
    }
    return greatest;
  }

  /**
   * Returns log2 of the distance to the central path, which is the norm of the eigenvalues of X Z /
   * μ - I. Below 0, it shows that Z is positive definite.
   */
  double deviation() {
    if (Double.isNaN(deviation)) {
      Dense share = program.precision.zero(1, 1);
      share.set(0, BigInteger.ONE.negate(), BigInteger.valueOf(program.order), 0);
      Dense minusMu = gap.entrywise(share);
      Dense[] errors = new Dense[primal.length];
      for (int c = 0; c < errors.length; c++) {
        errors[c] = program.cones[c].shifted(factors[c].weigh(dual[c]), minusMu);
      }
      deviation =
          Math.max(
              -program.precision.bits(), program.dot(errors, errors).log2(0) / 2 - minusMu.log2(0));
    }
    return deviation;
  }
}
