package org.exactsdp.internal.exact.lifting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.internal.exact.field.NumberField;

/**
 * Dixon's lifting for a square system B y = b of integer polynomials modulo f. It is solved as B y
 * + f g = b with a second unknown g, so f need not be monic. All numbers are held as digits in base
 * p, and a step is a column of a schoolbook product, in longs.
 */
final class Dixon {
  /** A product of two digits is below 2^44, so this many add up in a long, twice over. */
  private static final int MAX_TERMS = 1 << 17;

  private final ResidueRing ring;
  private final ResidueRows inverse;
  private final int size;
  private final int degree;
  private final int prime;
  private final PadicDigits matrix;
  private final PadicDigits modulus;

  /** Row i has the coefficients from starts[i] on, and so many digits in the longest. */
  private final int[] starts;

  private final int[] digitCounts;

  /** For each coefficient, where its unknown's coefficients start, and its own power of t. */
  private final int[] unknownStarts;

  private final int[] powers;

  /** Takes the rows, and for each place the number of its unknown, or -1 to leave the place out. */
  Dixon(
      NumberField field,
      ResidueRing ring,
      ResidueRows inverse,
      List<ClearedVector> rows,
      int[] unknownAt) {
    this.ring = ring;
    this.inverse = inverse;
    size = rows.size();
    degree = ring.degree();
    prime = ring.field().prime();
    starts = new int[size + 1];
    digitCounts = new int[size];
    List<BigInteger> coefficients = new ArrayList<>();
    IntStream.Builder unknowns = IntStream.builder();
    IntStream.Builder exponents = IntStream.builder();
    for (int i = 0; i < size; i++) {
      ClearedVector row = rows.get(i);
      for (int k = 0; k < row.count(); k++) {
        int unknown = unknownAt[row.place(k)];
        for (int power = 0; unknown >= 0 && power < row.numerator(k).size(); power++) {
          BigInteger coefficient = row.numerator(k).get(power);
          coefficients.add(coefficient);
          unknowns.add(unknown * degree);
          exponents.add(power);
          digitCounts[i] = Math.max(digitCounts[i], (coefficient.bitLength() + 1) / 22 + 1);
        }
      }
      starts[i + 1] = coefficients.size();
    }
    matrix = new PadicDigits(coefficients, prime);
    modulus = new PadicDigits(field.root().minpoly(), prime);
    unknownStarts = unknowns.build().toArray();
    powers = exponents.build().toArray();
  }

  /** The digits of the solution for one right side. */
  final class Expansion {
    private final PadicDigits right;
    private final List<int[]> digits = new ArrayList<>();
    private final List<int[]> quotients = new ArrayList<>();
    private final ResidueRows residues = new ResidueRows(ring, 2, size);
    private long[][] sums = new long[size][2 * degree - 1];
    private long[][] carries = new long[size][2 * degree - 1];

    /** Takes as many coefficients for each row as the degree. */
    Expansion(List<BigInteger> right) {
      this.right = new PadicDigits(right, prime);
    }

    /** Returns so many digits, each of all coefficients of all unknowns. */
    List<int[]> digits(int count, Runnable checkAlive) {
      while (digits.size() < count) {
        checkAlive.run();
        step();
      }
      return digits;
    }

    private void step() {
      int position = digits.size();
      for (int i = 0; i < size; i++) {
        addKnownTerms(i, position);
        double[] divided = divided(sums[i]);
        for (int power = 0; power < degree; power++) {
          residues.set(0, i, power, divided[power]);
        }
      }
      residues.clear(1);
      residues.addProducts(1, residues, 0, 0, size, inverse, 0);
      int[] next = new int[size * degree];
      for (int at = 0; at < next.length; at++) {
        next[at] = (int) residues.get(1, at / degree, at % degree);
      }
      int[] quotient = new int[size * (degree - 1)];
      for (int i = 0; i < size; i++) {
        subtractRow(i, matrix.plane(0), next);
        if (degree > 1) {
          double[] divided = divided(sums[i]);
          for (int k = 0; k < degree - 1; k++) {
            quotient[i * (degree - 1) + k] = (int) divided[degree + k];
          }
          subtractMultipleOfModulus(i, modulus.plane(0), quotient);
        }
        carry(i);
        for (long rest : sums[i]) {
          if (rest != 0) {
            throw new CheckFailedException("a lifting step left a remainder");
          }
        }
      }
      digits.add(next);
      quotients.add(quotient);
      long[][] zeros = sums;
      sums = carries;
      carries = zeros;
    }

    private void addKnownTerms(int i, int position) {
      if (right.count(position + 1) > position) {
        for (int power = 0; power < degree; power++) {
          sums[i][power] += right.plane(position)[i * degree + power];
        }
      }
      long terms = 0;
      int planes = Math.min(digitCounts[i], matrix.count(position + 1));
      for (int plane = 1; plane < planes; plane++) {
        subtractRow(i, matrix.plane(plane), digits.get(position - plane));
        terms += starts[i + 1] - starts[i];
        if (terms > MAX_TERMS) {
          carry(i);
          terms = 0;
        }
      }
      for (int plane = 1; plane < modulus.count(position + 1); plane++) {
        subtractMultipleOfModulus(i, modulus.plane(plane), quotients.get(position - plane));
        carry(i);
      }
    }

    private void subtractRow(int i, int[] plane, int[] unknowns) {
      long[] sum = sums[i];
      if (degree == 1) {
        long dot = 0;
        for (int at = starts[i]; at < starts[i + 1]; at++) {
          dot += (long) plane[at] * unknowns[unknownStarts[at]];
        }
        sum[0] -= dot;
        return;
      }
      for (int at = starts[i]; at < starts[i + 1]; at++) {
        subtract(sum, powers[at], plane[at], unknowns, unknownStarts[at], degree);
      }
    }

    private void subtractMultipleOfModulus(int i, int[] plane, int[] quotient) {
      for (int power = 0; power <= degree; power++) {
        subtract(sums[i], power, plane[power], quotient, i * (degree - 1), degree - 1);
      }
    }

    private double[] divided(long[] polynomial) {
      double[] reduced = new double[polynomial.length];
      for (int k = 0; k < reduced.length; k++) {
        reduced[k] = ring.field().of(polynomial[k]);
      }
      ring.divide(reduced);
      return reduced;
    }

    private void carry(int i) {
      for (int k = 0; k < sums[i].length; k++) {
        carries[i][k] += sums[i][k] / prime;
        sums[i][k] %= prime;
      }
    }
  }

  private static void subtract(
      long[] sum, int shift, long factor, int[] terms, int from, int count) {
    if (factor != 0) {
      for (int k = 0; k < count; k++) {
        sum[shift + k] -= factor * terms[from + k];
      }
    }
  }
}
