package org.exactsdp.internal.modular.residues;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.internal.exact.integer.BigIntegers;
import org.exactsdp.internal.modular.PrimeField;

/** Cofactor sums by binary splitting, for a few integers. */
final class ProductTree implements ChineseRemainder.CofactorSums {
  private final List<PrimeField> fields;

  /** The product of the primes under each node; node k has the children 2k and 2k + 1. */
  private final BigInteger[] products;

  ProductTree(List<PrimeField> fields) {
    this.fields = fields;
    products = new BigInteger[4 * fields.size()];
    build(1, 0, fields.size());
  }

  private BigInteger build(int node, int from, int to) {
    int middle = (from + to) >>> 1;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(fields.get(from).prime())
            : BigIntegers.multiply(build(2 * node, from, middle), build(2 * node + 1, middle, to));
    return products[node];
  }

  @Override
  public BigInteger[] of(PanelMatrix.Left rows) {
    BigInteger[] sums = new BigInteger[rows.rows()];
    for (int j = 0; j < sums.length; j++) {
      sums[j] = sum(rows, j, 1, 0, fields.size());
    }
    return sums;
  }

  private BigInteger sum(PanelMatrix.Left y, int row, int node, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf((long) y.get(row, from));
    }
    int middle = (from + to) >>> 1;
    return BigIntegers.multiply(sum(y, row, 2 * node, from, middle), products[2 * node + 1])
        .add(BigIntegers.multiply(sum(y, row, 2 * node + 1, middle, to), products[2 * node]));
  }
}
