package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/**
 * Finds variables in which blocks that are independent of each other share none. Entries of the
 * blocks themselves do it: if the forms of two groups of blocks span complementary spaces, a basis
 * drawn from those forms spans each space apart.
 */
final class VariableSeparation {
  private static final int MOST_VARIABLES = 24;

  private VariableSeparation() {}

  /** Returns the change of variables, for a program with independent Ai. */
  static AffineMap of(SparseSdp sdp, Run run) {
    int n = sdp.variableCount();
    if (n > MOST_VARIABLES
        || sdp.blocks().size() < 2
        || sdp.blocks().stream()
            .anyMatch(
                block -> LinearSystem.independentColumns(n, block.entries(), run).length == n)) {
      return AffineMap.identity(n);
    }
    List<SparseVector> forms =
        sdp.entries().stream().map(SparseVector::linear).filter(form -> !form.isZero()).toList();
    List<SparseVector> byVariable =
        IntStream.rangeClosed(1, n)
            .mapToObj(
                i ->
                    SparseVector.of(
                        Stream.concat(
                                Stream.of(Scalar.ZERO), forms.stream().map(form -> form.get(i)))
                            .toList()))
            .toList();
    int[] basis = LinearSystem.independentColumns(forms.size(), byVariable, run);
    List<List<Scalar>> columns = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      List<SparseVector> equations =
          new ArrayList<>(Arrays.stream(basis).mapToObj(k -> forms.get(k - 1)).toList());
      equations.set(j, equations.get(j).plus(Scalar.of(-1)));
      columns.add(LinearSystem.solve(n, equations, run).orElseThrow().at(List.of()));
    }
    columns.add(0, Collections.nCopies(n, Scalar.ZERO));
    Matrix inverse = Matrix.ofColumns(n, columns);
    AffineMap change =
        new AffineMap(
            n, IntStream.range(0, n).mapToObj(i -> SparseVector.of(inverse.row(i))).toList());
    return Subprogram.split(sdp.on(change)).size() > Subprogram.split(sdp).size()
        ? change
        : AffineMap.identity(n);
  }
}
