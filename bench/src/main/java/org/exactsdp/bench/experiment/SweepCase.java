package org.exactsdp.bench.experiment;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Map;
import org.exactsdp.Program;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.exactsdp.generators.ShapeException;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;

/**
 * One measurement of a sweep.
 *
 * @param family where the program comes from
 * @param triple its shape, and the rank of the curve
 * @param bits the length of its entries
 * @param seed for the program and for the measurement
 * @param overQ whether to reconstruct the curve over Q too
 * @param measurement as it was asked for
 */
public record SweepCase(
    Family family, Triple triple, int bits, long seed, boolean overQ, Measurement measurement) {
  /** Up to this size and this many points of all ranks, sampling takes under a minute. */
  private static final int MOST_SAMPLED_SIZE = 6;

  private static final int MOST_SAMPLED_POINTS = 400;

  /** Checks all but the shape, which the family may lack. */
  public SweepCase {
    Parameters.of(1, 0, seed).withBits(bits);
    if (measurement == Measurement.BRANCH && (family != Family.RANDOM || overQ)) {
      throw new IllegalArgumentException(
          "one branch measures only the random family, and not over Q; use --method sampling");
    }
  }

  /** Leaves the choice of the measurement open. */
  public SweepCase(Family family, Triple triple, int bits, long seed, boolean overQ) {
    this(family, triple, bits, seed, overQ, Measurement.AUTO);
  }

  /** Returns the measurement to use, which is not {@link Measurement#AUTO}. */
  Measurement method() {
    if (measurement != Measurement.AUTO) {
      return measurement;
    }
    boolean small =
        triple.m() <= MOST_SAMPLED_SIZE
            && triple.pointsOfAllRanks().intValueExact() <= MOST_SAMPLED_POINTS;
    return small || overQ || family != Family.RANDOM ? Measurement.SAMPLING : Measurement.BRANCH;
  }

  /** Returns the number of points that sets the cost. */
  BigInteger size() {
    return method() == Measurement.BRANCH ? triple.delta() : triple.pointsOfAllRanks();
  }

  /** Tells whether the family has a program of this shape. */
  public boolean exists() {
    try {
      SparseSdp sdp = sdp();
      return sdp.blockSizes()[0] == triple.m() && sdp.variableCount() == triple.n();
    } catch (ShapeException lacking) {
      return false;
    }
  }

  /** Returns the program. */
  public Program program() {
    return family.generate(Parameters.of(triple.m(), triple.n(), seed).withBits(bits)).program();
  }

  /** Returns the program in the engines' form. */
  public SparseSdp sdp() {
    return Programs.asWritten(program());
  }

  String key() {
    return String.format(
        Locale.ROOT,
        "%s-m%d-n%d-r%d-bits%d-seed%d%s",
        family.label(),
        triple.m(),
        triple.n(),
        triple.r(),
        bits,
        seed,
        overQ ? "-q" : measurement == Measurement.BRANCH ? "-branch" : "");
  }

  /** Returns the cells that are known before any measurement. */
  Map<String, String> cells() {
    Map<String, String> cells = triple.cells();
    cells.put("family", family.label());
    cells.put("seed", Long.toString(seed));
    cells.put("bits", Integer.toString(bits));
    cells.put("method", method().label());
    return cells;
  }
}
