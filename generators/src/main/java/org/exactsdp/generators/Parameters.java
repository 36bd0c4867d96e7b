package org.exactsdp.generators;

import java.util.OptionalInt;

/**
 * What to generate.
 *
 * @param m the size of the pencil
 * @param n the number of variables
 * @param bits the length of the entries, before any disguise
 * @param seed the source of every random choice
 * @param k the number that {@link Family#knob} names; empty for the family's default
 */
public record Parameters(int m, int n, int bits, long seed, OptionalInt k) {
  /** The length of the entries unless another is asked for. */
  public static final int DEFAULT_BITS = 7;

  private static final int MAX_M = 20;
  private static final int MAX_BITS = 10_000;
  private static final long MAX_TOTAL_BITS = 200_000_000;

  /** Checks the ranges. */
  public Parameters {
    ShapeException.requireRange("m", m, 1, MAX_M);
    ShapeException.requireRange("n for m = " + m, n, 0, Constructions.triangle(m));
    long entries = (n + 1L) * Constructions.triangle(m);
    ShapeException.requireRange(
        "bits", bits, 2, (int) Math.min(MAX_BITS, MAX_TOTAL_BITS / entries));
  }

  /** Returns the parameters with the default bits and k. */
  public static Parameters of(int m, int n, long seed) {
    return new Parameters(m, n, DEFAULT_BITS, seed, OptionalInt.empty());
  }

  /** Returns a copy with entries of another length. */
  public Parameters withBits(int bits) {
    return new Parameters(m, n, bits, seed, k);
  }

  /** Returns a copy with the family's own number chosen. */
  public Parameters withK(int k) {
    return new Parameters(m, n, bits, seed, OptionalInt.of(k));
  }
}
