package org.exactsdp.generators.applied;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.generators.Instance;

/** The families of applied programs. One number, the size, picks a member. */
public enum AppliedFamily {
  THETA_CYCLE(3, 1001, "Lovasz's theta of a cycle", "an odd number of vertices"),
  THETA_PALEY(5, 997, "Lovasz's theta of a Paley graph", "a prime of the form 4k + 1"),
  THETA_KNESER(6, 19, "Lovasz's theta of the Kneser graph of triples", "the number of points"),
  BELL_CHAINED(2, 200, "the quantum bound of a chained Bell inequality", "the number of settings"),
  DELSARTE(10, 200, "Delsarte's bound on the kissing number in dimension 24", "an even degree"),
  DESCENT(1, 150, "the worst case of gradient descent", "the number of steps"),
  SOS_ZEROS(4, 14, "the minimum of a sum of squares in 4 variables", "an even degree"),
  MAX_CUT(2, 2000, "the max-cut relaxation of a random graph", "the number of vertices");

  private final int least;
  private final int most;
  private final String description;
  private final String size;

  AppliedFamily(int least, int most, String description, String size) {
    this.least = least;
    this.most = most;
    this.description = description;
    this.size = size;
  }

  /** Returns the family of a {@link #label}, if there is one. */
  public static Optional<AppliedFamily> named(String label) {
    return Arrays.stream(values()).filter(family -> family.label().equals(label)).findFirst();
  }

  /** Returns the name in lower case, with hyphens. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns one line on the family and on what its size counts. */
  public String description() {
    return description + " (--size: " + size + ")";
  }

  /** Tells whether the family has a program of this size. */
  public boolean has(int size) {
    return least <= size
        && size <= most
        && switch (this) {
          case THETA_CYCLE -> size % 2 == 1;
          case THETA_PALEY -> size % 4 == 1 && BigInteger.valueOf(size).isProbablePrime(100);
          case DELSARTE, SOS_ZEROS -> size % 2 == 0;
          case THETA_KNESER, BELL_CHAINED, DESCENT, MAX_CUT -> true;
        };
  }

  /**
   * Returns the program of a size. Only {@link #SOS_ZEROS} and {@link #MAX_CUT} use the seed, and
   * only the latter has no known value.
   *
   * @throws IllegalArgumentException if there is none
   */
  public Instance generate(int size, long seed) {
    if (!has(size)) {
      throw new IllegalArgumentException(
          "%s: the size must be %s, from %d to %d, not %d"
              .formatted(label(), this.size, least, most, size));
    }
    // Random's first draws are alike for nearby seeds unless the seed is spread first.
    Random random = new Random(Long.rotateLeft(seed * 0x9E3779B97F4A7C15L, 31));
    return switch (this) {
      case THETA_CYCLE -> Graphs.cycle(size);
      case THETA_PALEY -> Graphs.paley(size);
      case THETA_KNESER -> Graphs.kneser(size);
      case MAX_CUT -> Graphs.maxCut(size, random);
      case BELL_CHAINED -> Moments.chainedBell(size);
      case SOS_ZEROS -> Moments.squaresWithZeros(size, random);
      case DELSARTE -> Delsarte.kissing(size);
      case DESCENT -> Descent.worstCase(size);
    };
  }
}
