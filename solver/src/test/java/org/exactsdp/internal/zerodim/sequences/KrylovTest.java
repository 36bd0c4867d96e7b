package org.exactsdp.internal.zerodim.sequences;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.exactsdp.internal.modular.PrimeField;
import org.junit.jupiter.api.Test;

class KrylovTest {
  private static final PrimeField FIELD = new PrimeField(8_388_593);

  @Test
  void stepsThatShareAPassAgreeWithOneStepAtATime() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      int[] lengths = random.ints(1 + random.nextInt(20), 1, seed % 2 == 0 ? 5 : 70).toArray();
      int dimension = Arrays.stream(lengths).sum();
      int elements = lengths.length + 2;
      int terms = 1 + random.nextInt(90);
      Krylov krylov = new Krylov(lengths, elements, terms);
      double[] matrix = residues(krylov.room(), random);
      double[] vector = residues(dimension, random);
      krylov.run(FIELD, matrix, vector);
      for (int k = 0; k < terms; k++) {
        assertEquals(vector[dimension / 2], krylov.ofBasis(dimension / 2)[k], 0.1, "seed " + seed);
        double[] next = Arrays.copyOfRange(vector, 1, dimension + 1);
        for (int element = 0, end = 0; element < elements; element++) {
          double value = 0;
          for (int i = 0; i < dimension; i++) {
            value = FIELD.reduce(value + vector[i] * matrix[i * krylov.width() + element]);
          }
          assertEquals(value, krylov.ofElement(element)[k], 0.1, "seed " + seed);
          if (element < lengths.length) {
            end += lengths[element];
            next[end - 1] = value;
          }
        }
        vector = next;
      }
    }
  }

  private static double[] residues(int count, Random random) {
    return IntStream.range(0, count).mapToDouble(i -> FIELD.randomUnit(random)).toArray();
  }
}
