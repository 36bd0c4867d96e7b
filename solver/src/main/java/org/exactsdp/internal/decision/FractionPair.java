package org.exactsdp.internal.decision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.homotopy.Compositum;
import org.exactsdp.internal.run.Run;

/**
 * An optimal pair of high degree, as polynomials in a root t over q0(t). Their coefficients lie in
 * a small field, which holds the data and the optima of the other parts. Every way back is linear
 * over that field, so it takes one power of t at a time, and nothing is divided.
 *
 * @param root gives t and q0
 * @param coefficients of each power of t in the numerators
 */
record FractionPair(AlgebraicPair root, List<PrimalDualPair> coefficients) {
  static FractionPair of(AlgebraicPair found, SparseSdp sdp) {
    int length =
        Stream.of(List.of(found.x().q0()), found.x().coordinates(), found.z().coordinates())
            .flatMap(List::stream)
            .mapToInt(List::size)
            .max()
            .orElseThrow();
    List<PrimalDualPair> coefficients = new ArrayList<>();
    for (int k = 0; k < length; k++) {
      coefficients.add(
          new PrimalDualPair(
              Extension.identity(sdp.field()),
              coefficients(found.x(), k),
              sdp.multiplier(coefficients(found.z(), k))));
    }
    return new FractionPair(found, coefficients);
  }

  private static List<Scalar> coefficients(AlgebraicPoint point, int power) {
    return point.coordinates().stream().map(numerator -> coefficient(numerator, power)).toList();
  }

  private static Scalar coefficient(List<BigInteger> polynomial, int power) {
    return power < polynomial.size() ? Scalar.of(polynomial.get(power)) : Scalar.ZERO;
  }

  /** Returns the way from the data's field to that of the coefficients. */
  Extension extension() {
    return coefficients.get(0).extension();
  }

  /** Applies a map that is linear in the numerators and their denominator together. */
  FractionPair map(BiFunction<PrimalDualPair, Scalar, PrimalDualPair> linear) {
    return new FractionPair(
        root,
        IntStream.range(0, coefficients.size())
            .mapToObj(k -> linear.apply(coefficients.get(k), coefficient(root.x().q0(), k)))
            .toList());
  }

  /** Returns x, the entries of Z and the objective, over one root. */
  AlgebraicPoint point(SparseSdp sdp, Run run) {
    List<List<Scalar>> byPower = new ArrayList<>();
    for (PrimalDualPair pair : coefficients) {
      List<Scalar> all = new ArrayList<>(pair.x());
      all.addAll(SparseProgram.flatten(pair.z()));
      Scalar denominator = coefficient(root.x().q0(), byPower.size());
      all.add(sdp.objective().along(pair.x()).add(sdp.objective().get(0).multiply(denominator)));
      byPower.add(all);
    }
    Matrix table = Matrix.ofColumns(byPower.get(0).size(), byPower);
    return Compositum.of(
        root, sdp.field(), IntStream.range(0, table.rows()).mapToObj(table::row).toList(), run);
  }
}
