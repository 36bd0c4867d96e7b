package org.exactsdp.bench.degrees.branch;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesRingTest {
  @ParameterizedTest
  @ValueSource(ints = {16, 48, 1024, 1040})
  void productsByTransformAreTheSchoolbookOnes(int terms) {
    Random random = new Random(terms);
    SeriesRing ring = new SeriesRing(terms, random);
    double[] a =
        DoubleStream.generate(() -> ring.field().randomUnit(random)).limit(terms).toArray();
    double[] b =
        DoubleStream.generate(() -> ring.field().randomUnit(random)).limit(terms).toArray();
    assertTrue(
        Polynomials.equal(
            Polynomials.multiplyRange(ring.field(), a, b, 0, terms),
            ring.multiply(a, ring.transform(b))));
  }
}
