package org.exactsdp.internal.floating;

import java.util.Optional;
import org.exactsdp.internal.modular.kernels.Kernels;

/**
 * Picks the Vector API or its scalar twin, for one of the two kernels. Lanes are a hundred times
 * slower until they are compiled. So they are loaded only after much work, then exercised on zeros,
 * and used once that is quick. Both twins give the same numbers, so neither the clock nor a race
 * between threads can change a result here. The property {@code exactsdp.kernels} forces {@code
 * scalar} or {@code lanes}.
 */
final class TileChoice {
  static final TileKernels SCALAR = new TileScalarKernels();
  static final TileChoice DOUBLES = new TileChoice(false, 400_000_000);
  static final TileChoice LIMBS = new TileChoice(true, 300_000_000);

  private static final String FORCED = System.getProperty("exactsdp.kernels", "");

  /** So many calls make the JVM optimize a method. */
  private static final int EXERCISES = 3600;

  /** One call in so many has terms; the others cost little. */
  private static final int PERIOD = 64;

  private static final int TERMS = 24;

  /** Compiled lanes take a tenth of this for a call, and others ten times as much. */
  private static final long QUICK_NANOS = 1500;

  private final boolean limbs;
  private double workLeft;
  private boolean exercised;
  private TileKernels chosen = SCALAR;

  private TileChoice(boolean limbs, double warmUpWork) {
    this.limbs = limbs;
    workLeft = warmUpWork;
  }

  TileKernels forWork(double products) {
    workLeft -= products;
    if (FORCED.equals("lanes")) {
      return lanes().orElse(SCALAR);
    }
    if (workLeft < 0 && chosen.equals(SCALAR) && !FORCED.equals("scalar") && lanes().isPresent()) {
      TileKernels lanes = lanes().get();
      chosen =
          fastestCall(lanes, exercised ? PERIOD + 1 : EXERCISES) < QUICK_NANOS ? lanes : SCALAR;
      exercised = true;
      workLeft = 1e7;
    }
    return chosen;
  }

  private long fastestCall(TileKernels lanes, int calls) {
    double[] zeros = new double[TERMS * TileKernels.COLUMNS];
    double[] scratch = new double[2 * TileKernels.TILE];
    long[] tiles = new long[2 * TileKernels.TILE];
    long fastest = Long.MAX_VALUE;
    for (int call = 0; call < calls; call++) {
      int terms = call % PERIOD == 0 ? TERMS : 0;
      long start = System.nanoTime();
      if (limbs) {
        lanes.addLimbProducts(zeros, 0, zeros, 0, terms, tiles, 0, scratch);
      } else {
        lanes.multiply(zeros, 0, zeros, 0, terms, scratch);
      }
      fastest = terms == 0 ? fastest : Math.min(fastest, System.nanoTime() - start);
    }
    return fastest;
  }

  static Optional<TileKernels> lanes() {
    return Loaded.LANES;
  }

  private static final class Loaded {
    /** The modular kernels ask the same of the JVM and the processor. */
    static final Optional<TileKernels> LANES = Kernels.lanes().map(available -> load());

    private static TileKernels load() {
      try {
        return Class.forName(TileKernels.class.getPackageName() + ".TileVectorKernels")
            .asSubclass(TileKernels.class)
            .getDeclaredConstructor()
            .newInstance();
      } catch (ReflectiveOperationException missing) {
        throw new LinkageError("the vector kernels were not built", missing);
      }
    }
  }
}
