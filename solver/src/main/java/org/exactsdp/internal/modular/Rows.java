package org.exactsdp.internal.modular;

/** Entrywise arithmetic on rows of residues, in plain loops that the compiler vectorizes. */
final class Rows {
  private Rows() {}

  /** Sets the target, which may be one of the others, to x y + z. */
  static void multiplyAdd(PrimeField field, double[] target, double[] x, double[] y, double[] z) {
    for (int i = 0; i < target.length; i++) {
      target[i] = field.reduce(x[i] * y[i] + z[i]);
    }
  }

  /** Returns x y, as long as x. */
  static double[] product(PrimeField field, double[] x, double[] y) {
    double[] product = new double[x.length];
    multiplyAdd(field, product, x, y, product);
    return product;
  }

  /** Reduces exact sums. At their size the first quotient may be off by one, hence the second. */
  static void reduce(PrimeField field, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = field.reduce(field.reduce(sums[i]));
    }
  }
}
