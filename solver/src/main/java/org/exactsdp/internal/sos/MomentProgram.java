package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * The dual side of the equation "this Gram form is 0": over linear forms L that annul the multiples
 * of each h, and whose moment matrices have a trace from 1 to 2, make their least eigenvalue λ
 * largest. Both it and its dual have interior points.
 *
 * <p>If λ &gt; 0, all Gram matrices must be 0. If λ &lt; 0, they can be definite. If λ = 0, some
 * are not 0, and the moment matrices annul them.
 */
final class MomentProgram {
  private MomentProgram() {}

  /** Returns the program that minimises -λ; empty if the identity matrices solve the equation. */
  static Optional<SparseSdp> of(GramForm form, NumberField field, Run run) {
    List<SparseVector> equations = List.copyOf(form.coefficients(0, 0).values());
    int n = equations.size();
    List<SparseVector.Sum> columns =
        Stream.generate(SparseVector.Sum::new).limit(form.unknownCount() + 1L).toList();
    for (int e = 0; e < n; e++) {
      SparseVector equation = equations.get(e);
      for (int k = 0; k < equation.count(); k++) {
        columns.get(equation.place(k)).add(e + 1, equation.value(k));
      }
    }
    List<SparseVector> forms = columns.stream().map(SparseVector.Sum::build).toList();
    Scalar half = Scalar.of(2).inverse();
    List<Block> matrices = new ArrayList<>();
    for (Block block : form.blocks()) {
      matrices.add(
          Block.of(
              block.size(),
              (i, j) -> forms.get(block.get(i, j).place(0)).scale(i == j ? Scalar.ONE : half)));
    }
    SparseSdp moments =
        new SparseSdp(field, n, SparseVector.ZERO, matrices)
            .on(
                LinearSystem.solve(n, forms.subList(form.gramEntries() + 1, forms.size()), run)
                    .orElseThrow());
    int left = moments.variableCount();
    return withLeastEigenvalue(
        moments.on(
            AffineMap.keeping(
                left, LinearSystem.independentColumns(left, moments.entries(), run))));
  }

  private static Optional<SparseSdp> withLeastEigenvalue(SparseSdp moments) {
    SparseVector trace = moments.trace();
    if (trace.isZero()) {
      return Optional.empty();
    }
    int count = moments.variableCount() + 1;
    SparseVector shift = SparseVector.of(count, Scalar.of(-1));
    List<Block> blocks = new ArrayList<>();
    for (Block matrix : moments.blocks()) {
      blocks.add(
          Block.of(
              matrix.size(),
              (i, j) -> i == j ? matrix.get(i, j).plus(Scalar.ONE, shift) : matrix.get(i, j)));
    }
    blocks.add(Block.scalar(trace.plus(Scalar.of(-1))));
    blocks.add(Block.scalar(trace.scale(Scalar.of(-1)).plus(Scalar.of(2))));
    return Optional.of(new SparseSdp(moments.field(), count, shift, blocks));
  }
}
