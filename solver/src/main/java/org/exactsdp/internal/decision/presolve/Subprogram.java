package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.systems.ExpandedSdp;
import org.exactsdp.internal.run.ConnectedComponents;
import org.exactsdp.internal.run.Run;

/**
 * Blocks of a presolved program that share no variable with the others.
 *
 * @param sdp in its own variables, and over Q if its data allow; its objective has no constant
 * @param variables the places of these in the whole, from 0
 * @param blocks the places of its blocks in the whole
 * @param weight the whole's objective has this positive multiple of the part's
 */
public record Subprogram(
    SparseSdp sdp, List<Integer> variables, List<Integer> blocks, Scalar weight) {
  public static List<Subprogram> split(SparseSdp whole) {
    int n = whole.variableCount();
    int count = whole.blocks().size();
    ConnectedComponents connections = new ConnectedComponents(n + count);
    for (int b = 0; b < count; b++) {
      for (SparseVector entry : whole.blocks().get(b).entries()) {
        for (int k = 0; k < entry.count(); k++) {
          if (entry.place(k) > 0) {
            connections.add(entry.place(k) - 1, n + b);
          }
        }
      }
    }
    List<Subprogram> parts = new ArrayList<>();
    for (List<Integer> group : connections.groups(IntStream.range(0, n + count).toArray())) {
      List<Integer> variables = group.stream().filter(k -> k < n).toList();
      List<Integer> blocks = group.stream().filter(k -> k >= n).map(k -> k - n).toList();
      SparseSdp sdp =
          whole
              .withBlocks(blocks.stream().map(whole.blocks()::get).toList())
              .on(AffineMap.keeping(n, variables.stream().mapToInt(k -> k + 1).toArray()));
      SparseVector costs = sdp.objective().linear();
      Scalar weight = CommonFactor.of(costs.values());
      SparseSdp own = sdp.withObjective(costs.scale(weight.inverse()));
      parts.add(new Subprogram(ExpandedSdp.inLeastField(own), variables, blocks, weight));
    }
    return parts;
  }

  /** Tells whether every feasible point of the part is optimal. */
  public boolean isFree() {
    return sdp.objective().isZero();
  }

  /** Returns the whole's point and multiplier from those of some parts, and 0 for the others. */
  public static PrimalDualPair join(
      SparseSdp whole, List<Subprogram> parts, List<PrimalDualPair> pairs, Run run) {
    CommonField common =
        CommonField.of(
            Stream.concat(
                    Stream.of(whole.field()), pairs.stream().map(pair -> pair.extension().to()))
                .toList(),
            pairs.stream().map(PrimalDualPair::extension).toList(),
            run);
    List<Scalar> x = new ArrayList<>(Collections.nCopies(whole.variableCount(), Scalar.ZERO));
    List<Matrix> z = new ArrayList<>(whole.zeroMultiplier());
    for (int p = 0; p < parts.size(); p++) {
      Subprogram part = parts.get(p);
      PrimalDualPair pair = pairs.get(p);
      Extension into = common.from(pair.extension().to());
      for (int k = 0; k < pair.x().size(); k++) {
        x.set(part.variables.get(k), into.map(pair.x().get(k)));
      }
      List<Matrix> own = into.matrices(pair.z());
      for (int k = 0; k < own.size(); k++) {
        z.set(part.blocks.get(k), own.get(k).scale(common.from(whole.field()).map(part.weight)));
      }
    }
    return new PrimalDualPair(common.from(whole.field()), x, z);
  }
}
