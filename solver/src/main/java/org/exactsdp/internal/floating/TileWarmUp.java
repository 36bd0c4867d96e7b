package org.exactsdp.internal.floating;

import java.util.function.Predicate;
import org.exactsdp.internal.modular.kernels.KernelChoice;

/**
 * Exercises one kernel's lanes on zeros, and tells when they have become quick. Meanwhile the
 * scalar twin does the work, so no large product runs in lanes that are not compiled yet.
 */
final class TileWarmUp implements Predicate<TileKernels> {
  /** So many calls make the JVM optimize a method. */
  private static final int EXERCISES = 3600;

  /** One call in so many has terms; the others cost little. */
  private static final int PERIOD = 64;

  private static final int TERMS = 24;

  /** Compiled lanes take a tenth of this for a call, and others ten times as much. */
  private static final long QUICK_NANOS = 1500;

  private final boolean limbs;
  private boolean exercised;

  private TileWarmUp(boolean limbs) {
    this.limbs = limbs;
  }

  /** Returns the choice for the kernel on limbs, or for that on doubles. */
  static KernelChoice<TileKernels> choice(boolean limbs) {
    return new KernelChoice<>(
        TileKernels.class,
        new TileScalarKernels(),
        "TileVectorKernels",
        limbs ? 3e8 : 4e8,
        new TileWarmUp(limbs));
  }

  @Override
  public boolean test(TileKernels lanes) {
    int calls = exercised ? PERIOD + 1 : EXERCISES;
    exercised = true;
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
    return fastest < QUICK_NANOS;
  }
}
