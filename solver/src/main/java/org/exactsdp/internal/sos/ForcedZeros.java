package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.run.Run;

/**
 * Facial reduction by signs, for the equation "this Gram form is 0". A coefficient that is made of
 * diagonal entries with one sign forces their rows to 0. Leading terms mostly go this way.
 */
final class ForcedZeros {
  private ForcedZeros() {}

  /** Returns the form without the rows that are forced to 0. */
  static GramForm removed(GramForm form, Run run) {
    Block[] blockOf = new Block[form.unknownCount() + 1];
    int[] rowOf = new int[blockOf.length];
    for (Block block : form.blocks()) {
      for (int i = 0; i < block.size(); i++) {
        blockOf[block.get(i, i).place(0)] = block;
        rowOf[block.get(i, i).place(0)] = i;
      }
    }
    BitSet zero = new BitSet();
    for (int before = -1; before < zero.cardinality(); ) {
      run.checkAlive();
      before = zero.cardinality();
      for (SparseVector sum : form.coefficients(0, 0).values()) {
        int[] live = IntStream.range(0, sum.count()).filter(k -> !zero.get(sum.place(k))).toArray();
        if (IntStream.of(live).allMatch(k -> blockOf[sum.place(k)] != null)
            && IntStream.of(live).map(k -> sum.value(k).signum()).distinct().count() == 1) {
          for (int k : live) {
            Block block = blockOf[sum.place(k)];
            for (int j = 0; j < block.size(); j++) {
              zero.set(block.get(rowOf[sum.place(k)], j).place(0));
            }
          }
        }
      }
    }
    List<Matrix> bases = new ArrayList<>();
    for (Block block : form.blocks()) {
      int[] kept =
          IntStream.range(0, block.size())
              .filter(i -> !zero.get(block.get(i, i).place(0)))
              .toArray();
      bases.add(
          Matrix.of(kept.length, block.size(), (i, j) -> kept[i] == j ? Scalar.ONE : Scalar.ZERO));
    }
    return zero.isEmpty() ? form : form.within(bases, run);
  }
}
