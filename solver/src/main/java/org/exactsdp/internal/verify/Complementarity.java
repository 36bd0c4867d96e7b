package org.exactsdp.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SecondOrderCone;
import org.exactsdp.internal.exact.real.RealPoint;
import org.exactsdp.internal.exact.real.ZeroTest;
import org.exactsdp.internal.modular.identities.Formula;
import org.exactsdp.internal.modular.identities.Ring;
import org.exactsdp.internal.run.Run;

/**
 * Proves A Z = 0 for two matrices over one root, by an identity of only twice the root's degree.
 *
 * <p>Usually that settles semidefiniteness and the ranks too. Let intervals show that A is positive
 * definite on some rows I, and Z on the other rows J. Put I before J, and let the upper triangle of
 * M = A Z vanish. As M[I,J] = 0, M[I,I] is A[I,I] times the Schur complement of Z[J,J], and M[J,J]
 * is the Schur complement of A[I,I] times Z[J,J]. Both are strictly triangular, so nilpotent; but a
 * definite matrix times a symmetric one is diagonalisable. So both complements are 0: A and Z are
 * semidefinite, A has rank |I|, and M = 0.
 */
final class Complementarity implements Formula {
  private static final String NOT_COMPLEMENTARY =
      "the point and the multiplier are not complementary: A(x) Z is not 0";

  /** The places among the factors of a row of A and a column of Z. */
  private record Entry(List<Integer> row, List<Integer> column) {}

  private final List<Entry> entries = new ArrayList<>();

  /** The entries of the matrices, as weights of the points' numerators, which are fewer. */
  private final List<Map<Integer, BigInteger>> factors = new ArrayList<>();

  private Complementarity() {}

  /** Proves the product 0, and returns by block the rank of A where both are shown semidefinite. */
  static Map<Integer, Integer> prove(
      RealPoint x, List<Block> blocks, RealPoint z, List<Block> duals, Run run) {
    Complementarity product = new Complementarity();
    List<List<BigInteger>> inputs = new ArrayList<>();
    inputs.add(x.point().q0());
    inputs.addAll(x.point().coordinates());
    int firstOfZ = inputs.size();
    inputs.add(z.point().q0());
    inputs.addAll(z.point().coordinates());
    Map<Integer, Integer> ranks = new HashMap<>();
    for (int b = 0; b < blocks.size(); b++) {
      if (blocks.get(b) instanceof SecondOrderCone cone) {
        // The scalar product is all that the bound needs.
        Rejection.unless(
            x.signOfProducts(cone.pairingTerms(), z, duals.get(b).entries()) == 0,
            NOT_COMPLEMENTARY);
        continue;
      }
      List<Integer> order = new ArrayList<>(x.definiteRows(blocks.get(b)));
      List<Integer> others = new ArrayList<>();
      for (int row = 0; row < blocks.get(b).size(); row++) {
        if (!order.contains(row)) {
          others.add(row);
        }
      }
      if (z.definiteRows(duals.get(b).principal(others.stream().mapToInt(row -> row).toArray()))
              .size()
          == others.size()) {
        ranks.put(b, order.size());
      }
      order.addAll(others);
      product.addBlock(product.factors.size(), order, ranks.containsKey(b));
      product.addFactors(blocks.get(b), 0);
      product.addFactors(duals.get(b), firstOfZ);
    }
    Rejection.unless(
        product.entries.isEmpty()
            || ZeroTest.vanish(x.point().q(), inputs, product, run.options().certify(), run),
        NOT_COMPLEMENTARY);
    return ranks;
  }

  /** Adds a block's entries, all times the least integer that clears their fractions. */
  private void addFactors(Block block, int firstInput) {
    BigInteger common = SparseVector.commonDenominator(block.entries());
    for (SparseVector affine : block.entries()) {
      Map<Integer, BigInteger> factor = new TreeMap<>();
      for (int k = 0; k < affine.count(); k++) {
        factor.put(firstInput + affine.place(k), affine.value(k).cleared(common));
      }
      factors.add(factor);
    }
  }

  /** Takes a block whose two lower triangles follow each other from the given factor on. */
  private void addBlock(int first, List<Integer> order, boolean upperTriangleOnly) {
    int size = order.size();
    int second = first + SymmetricMatrix.index(size, 0);
    for (int i = 0; i < size; i++) {
      for (int j = upperTriangleOnly ? i : 0; j < size; j++) {
        entries.add(
            new Entry(places(first, order.get(i), size), places(second, order.get(j), size)));
      }
    }
  }

  @Override
  public <T> List<T> apply(Ring<T> ring, List<T> inputs) {
    List<T> values = factors.stream().map(factor -> combination(ring, factor, inputs)).toList();
    List<T> products = new ArrayList<>();
    for (Entry entry : entries) {
      T sum = ring.constant(BigInteger.ZERO);
      for (int k = 0; k < entry.row().size(); k++) {
        sum =
            ring.add(
                sum,
                ring.multiply(values.get(entry.row().get(k)), values.get(entry.column().get(k))));
      }
      products.add(sum);
    }
    return products;
  }

  private static <T> T combination(Ring<T> ring, Map<Integer, BigInteger> weights, List<T> inputs) {
    T sum = ring.constant(BigInteger.ZERO);
    for (Map.Entry<Integer, BigInteger> term : weights.entrySet()) {
      T input = inputs.get(term.getKey());
      BigInteger weight = term.getValue();
      sum =
          ring.add(
              sum,
              weight.equals(BigInteger.ONE) ? input : ring.multiply(ring.constant(weight), input));
    }
    return sum;
  }

  private static List<Integer> places(int first, int row, int size) {
    List<Integer> places = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      places.add(first + SymmetricMatrix.index(row, k));
    }
    return places;
  }
}
