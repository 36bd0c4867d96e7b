package org.exactsdp.internal.floating;

import org.exactsdp.Rational;
import org.exactsdp.internal.modular.residues.Batches;
import org.exactsdp.internal.run.Run;

/** The length of floating-point numbers, and the run whose threads work on them. */
public final class Precision {
  public static final int DOUBLE_BITS = 53;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    Rational at(int row, int column);
  }

  /** One of several tasks that write to different places. */
  @FunctionalInterface
  public interface Task {
    void run(int index);
  }

  /** From this many products of limbs on, waking other threads pays. */
  private static final double SHARED_WORK = 2e5;

  private static final int PIECE = 1 << 12;

  /** Reading, rounding and storing an entry costs as much as so many products in a long sum. */
  private static final double ENTRY_PRODUCTS = 4;

  private final int limbs;
  private final Run run;

  private Precision(int limbs, Run run) {
    this.limbs = limbs;
    this.run = run;
  }

  /** Returns doubles for up to 53 bits, and else the shortest long numbers with so many. */
  public static Precision of(int bits, Run run) {
    return new Precision(bits <= DOUBLE_BITS ? 0 : (bits + 3) / MultiprecisionDense.LIMB + 1, run);
  }

  public int bits() {
    return isDouble() ? DOUBLE_BITS : limbs * MultiprecisionDense.LIMB - 4;
  }

  public boolean isDouble() {
    return limbs == 0;
  }

  public Run run() {
    return run;
  }

  int limbs() {
    return limbs;
  }

  public Dense zero(int rows, int columns) {
    return isDouble()
        ? new DoubleDense(this, rows, columns)
        : new MultiprecisionDense(this, rows, columns);
  }

  public Dense identity(int size) {
    Dense identity = zero(size, size);
    for (int i = 0; i < size; i++) {
      identity.set(identity.place(i, i), 1, 0);
    }
    return identity;
  }

  public Dense matrix(int rows, int columns, Entries entries) {
    Dense matrix = zero(rows, columns);
    for (int k = 0; k < matrix.count(); k++) {
      Rational entry = entries.at(k / columns, k % columns);
      matrix.set(k, entry.numerator(), entry.denominator(), 0);
    }
    return matrix;
  }

  /** Returns value times 2^exponent, as a matrix with one entry. */
  public Dense number(double value, int exponent) {
    Dense number = zero(1, 1);
    number.set(0, value, exponent);
    return number;
  }

  /** Returns an empty sum, for one thread. */
  public Accumulator accumulator() {
    return isDouble() ? new DoubleAccumulator() : new MultiprecisionAccumulator(limbs);
  }

  /** Covers the places of so many entries, each worth about one product, in pieces. */
  void spreadEntries(int count, Batches.Task task) {
    if (count <= PIECE) {
      task.run(0, count);
      return;
    }
    spread(
        (count - 1) / PIECE + 1,
        ENTRY_PRODUCTS * count,
        piece -> task.run(piece * PIECE, (int) Math.min(count, (piece + 1L) * PIECE)));
  }

  /** Does the tasks, on several threads if so many accumulated products in all are worth that. */
  public void spread(int count, double products, Task task) {
    if (run.options().threads() > 1 && products * (4 + limbs * (limbs + 8.0)) > SHARED_WORK) {
      run.parallel(
          count,
          index -> {
            task.run(index);
            return index;
          });
      return;
    }
    for (int index = 0; index < count; index++) {
      if (products > SHARED_WORK) {
        run.checkAlive();
      }
      task.run(index);
    }
  }
}
