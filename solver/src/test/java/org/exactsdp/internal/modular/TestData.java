package org.exactsdp.internal.modular;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.modular.residues.Residues;
import org.exactsdp.internal.run.Run;

/** Seeded integers, and their images by BigInteger's own remainder. */
public final class TestData {
  private TestData() {}

  public static Run run(long seed, int threads) {
    return new Run(SolverOptions.defaults().withSeed(seed).withThreads(threads));
  }

  public static List<BigInteger> integers(Random random, int count, int bits) {
    List<BigInteger> values = new ArrayList<>();
    while (values.size() < count) {
      BigInteger value = new BigInteger(bits, random);
      values.add(random.nextBoolean() ? value : value.negate());
    }
    return values;
  }

  /** Returns a polynomial of exactly this degree. */
  public static List<BigInteger> polynomial(Random random, int degree, int bits) {
    List<BigInteger> f = integers(random, degree, bits);
    f.add(new BigInteger(bits, random).add(BigInteger.ONE));
    return f;
  }

  /** Returns the vectors divided by their first entries, or null if one of those vanishes. */
  public static List<double[]> images(PrimeField field, List<List<BigInteger>> vectors) {
    List<double[]> images = new ArrayList<>();
    for (List<BigInteger> vector : vectors) {
      double[] image = Residues.of(field, vector);
      double first = image[0];
      if (first == 0) {
        return null;
      }
      Arrays.setAll(image, j -> field.divide(image[j], first));
      images.add(image);
    }
    return images;
  }
}
