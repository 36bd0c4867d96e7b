package org.exactsdp.internal.run;

import java.math.BigInteger;
import java.util.Map;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/** What a run needs to know of its program's numbers: a hash of them all, and the longest. */
final class Fingerprint {
  private long hash;
  private int longestBits;

  Fingerprint(Program program) {
    mix(program.sense() == Program.Sense.MINIMIZE ? 0 : 1);
    program.objective().forEach(this::add);
    program
        .field()
        .ifPresent(
            field -> {
              field.generator().minpoly().forEach(coefficient -> add(Rational.of(coefficient)));
              field.objective().forEach(part -> part.forEach(this::add));
            });
    for (Constraint constraint : program.constraints()) {
      add(constraint.pencil());
      constraint.irrational().forEach(this::add);
    }
  }

  long hash() {
    return hash;
  }

  /** Returns the most bits that a numerator and its denominator have together. */
  int longestBits() {
    return longestBits;
  }

  private void add(Pencil pencil) {
    mix(pencil.size());
    for (Map.Entry<Integer, SymmetricMatrix> matrix : pencil.nonZeros().entrySet()) {
      for (Map.Entry<Integer, Rational> entry : matrix.getValue().nonZeros().entrySet()) {
        mix((long) matrix.getKey() << Integer.SIZE | entry.getKey());
        add(entry.getValue());
      }
    }
  }

  private void add(Rational number) {
    longestBits =
        Math.max(longestBits, number.numerator().bitLength() + number.denominator().bitLength());
    add(number.numerator());
    add(number.denominator());
  }

  private void add(BigInteger integer) {
    if (integer.bitLength() < Long.SIZE) {
      mix(integer.longValue());
      return;
    }
    for (byte digit : integer.toByteArray()) {
      mix(digit);
    }
  }

  private void mix(long word) {
    hash = Hashes.mix(hash ^ word);
  }
}
