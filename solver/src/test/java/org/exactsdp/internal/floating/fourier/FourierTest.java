package org.exactsdp.internal.floating.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FourierTest {
  private static final PrimeField FIELD = new PrimeField(262_139);

  /** The lengths reach each number of factors, and both parities of the cyclic length. */
  @ParameterizedTest
  @ValueSource(ints = {1, 128, 129, 300, 600, 1100, 2041})
  void aProductOfSpectraIsThatOfThePolynomials(int length) {
    Random random = new Random(length);
    double[] a = DoubleStream.generate(() -> FIELD.randomUnit(random)).limit(length).toArray();
    double[] b = DoubleStream.generate(() -> FIELD.randomUnit(random)).limit(length).toArray();
    PolynomialTransform transform = new PolynomialTransform(length, Run.plain());
    double[] product =
        transform.products(
            ProductSums.matrixTimesVector(1, 1), transform.spectrum(a), transform.spectrum(b));
    assertArrayEquals(
        Polynomials.multiplyRange(FIELD, a, b, length / 3, 2 * length - 1),
        transform.residues(product, FIELD, length / 3, 2 * length - 1)[0],
        0.1);
  }

  @Test
  void aCoefficientBetweenTwoIntegersIsRefused() {
    PolynomialTransform transform = new PolynomialTransform(3, Run.plain());
    double[] spectrum = transform.spectrum(new double[] {1, 2.5, 3});
    assertThrows(UnluckyException.class, () -> transform.residues(spectrum, FIELD, 0, 3));
  }

  @Test
  void lanesAgreeWithTheirScalarTwin() {
    Optional<ComplexKernels> lanes = ComplexScalarKernels.CHOICE.lanes();
    assumeTrue(lanes.isPresent());
    double[] other = new Random(1).doubles(256).toArray();
    ProductSums sums = ProductSums.matrixTimesVector(2, 3);
    List<BiConsumer<ComplexKernels, double[]>> calls =
        List.of(
            (kernels, values) -> kernels.sumAndDifference(values, 16, 48),
            (kernels, values) -> kernels.evaluate(values, 16, 2, 32, other, 3),
            (kernels, values) -> kernels.interpolate(values, 16, 2, 32, other, 3),
            (kernels, values) -> kernels.multiply(values, other),
            (kernels, values) -> kernels.addProducts(sums, values, 32, other, 16, other, 160));
    for (BiConsumer<ComplexKernels, double[]> call : calls) {
      double[] expected = new Random(2).doubles(288).toArray();
      double[] actual = expected.clone();
      call.accept(ComplexScalarKernels.CHOICE.scalar(), expected);
      call.accept(lanes.get(), actual);
      assertArrayEquals(expected, actual, 1e-13);
    }
  }
}
