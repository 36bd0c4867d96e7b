package org.exactsdp.internal.modular.reconstruction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.exactsdp.CheckFailedException;
import org.exactsdp.ImageStore;
import org.exactsdp.SolverOptions;
import org.exactsdp.internal.exact.integer.IntegerPolynomials;
import org.exactsdp.internal.modular.TestData;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;

class ReconstructionTest {
  private static List<BigInteger> primitive(List<BigInteger> vector) {
    vector.set(0, vector.get(0).abs().max(BigInteger.ONE));
    BigInteger content = vector.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return vector.stream().map(entry -> entry.divide(content)).toList();
  }

  /** Entries of mixed sizes, with zeros, repeats, and a factor that only the early ones share. */
  private static List<BigInteger> awkward(Random random) {
    int bits = 1 + random.nextInt(random.nextBoolean() ? 60 : 1500);
    List<BigInteger> vector = TestData.integers(random, 1 + random.nextInt(40), bits);
    BigInteger shared = new BigInteger(random.nextInt(bits + 1), random).add(BigInteger.ONE);
    int sharing = random.nextInt(30);
    int oddness = 3 + random.nextInt(20);
    for (int j = 0; j < vector.size(); j++) {
      switch (random.nextInt(oddness)) {
        case 0 -> vector.set(j, BigInteger.ZERO);
        case 1 -> vector.set(j, vector.get(0));
        case 2 -> vector.set(j, vector.get(j).shiftRight(random.nextInt(bits)));
        default -> {}
      }
      vector.set(j, j < sharing ? vector.get(j).multiply(shared) : vector.get(j));
    }
    return primitive(vector);
  }

  private static Reconstruction.Result reconstruct(Run run, List<List<BigInteger>> vectors) {
    return Reconstruction.counted(run, "test", field -> TestData.images(field, vectors));
  }

  @Test
  void plantedVectorsComeBackWhateverTheThreads() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      List<List<BigInteger>> vectors =
          Stream.generate(() -> awkward(random)).limit(1 + seed % 3).toList();
      Reconstruction.Result result = reconstruct(TestData.run(seed, 1), vectors);
      assertEquals(vectors, result.vectors(), "seed " + seed);
      int height = vectors.stream().mapToInt(IntegerPolynomials::height).max().orElseThrow();
      assertTrue(result.primes() * 22 < 2.1 * height + 130, "seed " + seed);
      if (seed % 10 == 0) {
        assertEquals(result, reconstruct(TestData.run(seed, 3), vectors), "seed " + seed);
      }
    }
  }

  @Test
  void aSmallerDenominatorCostsNoPrimesBeyondTheHeight() {
    Random random = new Random(1);
    List<BigInteger> vector = TestData.integers(random, 10, 4000);
    vector.addAll(TestData.integers(random, 200, 6000));
    Reconstruction.Result result = reconstruct(TestData.run(1, 1), List.of(primitive(vector)));
    assertEquals(List.of(primitive(vector)), result.vectors());
    assertTrue(result.primes() <= 1.04 * 6080 / 22.5, result.primes() + " primes");
  }

  @Test
  void aTinyVectorTakesFourPrimesAtMost() {
    List<BigInteger> vector = Stream.of(12, -61, 0, 7).map(BigInteger::valueOf).toList();
    Reconstruction.Result result = reconstruct(TestData.run(1, 1), List.of(vector));
    assertEquals(List.of(vector), result.vectors());
    assertTrue(result.primes() <= 4);
  }

  @Test
  void rareWrongImagesAreOutvoted() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<List<BigInteger>> vectors = List.of(awkward(random));
      AtomicInteger calls = new AtomicInteger(seed);
      Reconstruction.Images faulty =
          field -> {
            List<double[]> images = TestData.images(field, vectors);
            double[] image = images.get(0);
            switch (calls.incrementAndGet() % 23) {
              case 0 -> Arrays.setAll(image, j -> j == 0 ? 1 : field.randomUnit(random));
              case 6 -> image[image.length - 1] = image.length == 1 ? 1 : field.randomUnit(random);
              case 12 -> images.set(0, Arrays.copyOf(image, image.length + 1));
              case 18 -> images = null;
              default -> {}
            }
            return images;
          };
      assertEquals(
          vectors,
          Reconstruction.primitiveVectors(TestData.run(seed, 1), "test", faulty),
          "seed " + seed);
    }
  }

  @Test
  void mostlyUnluckyPrimesFailTheCheck() {
    assertThrows(
        CheckFailedException.class,
        () -> Reconstruction.primitiveVectors(TestData.run(1, 1), "test", field -> null));
  }

  /**
   * A store in memory, seen by one of two shards or, as shard -1, by a run that owns every prime.
   */
  private record Shard(Map<String, Map<Integer, int[]>> shared, int index) implements ImageStore {
    @Override
    public Map<Integer, int[]> load(String key) {
      return shared.getOrDefault(key, Map.of());
    }

    @Override
    public void save(String key, Map<Integer, int[]> images) {
      assertTrue(key.matches("[A-Za-z0-9-]+"), key);
      Map<Integer, int[]> kept = shared.computeIfAbsent(key, unused -> new HashMap<>());
      images.forEach((prime, image) -> assertNull(kept.put(prime, image), "computed twice"));
    }

    @Override
    public boolean owns(int primeIndex) {
      return index < 0 || primeIndex % 2 == index;
    }
  }

  @Test
  void aLastRunCombinesWhatInterruptedShardsLeft() {
    List<List<BigInteger>> vectors = List.of(primitive(TestData.integers(new Random(1), 30, 1000)));
    SolverOptions options = SolverOptions.defaults().withThreads(1);
    Map<String, Map<Integer, int[]>> shared = new HashMap<>();
    for (int index = 0; index < 2; index++) {
      AtomicInteger calls = new AtomicInteger();
      Run run = new Run(options, new Shard(shared, index));
      Reconstruction.Images dying =
          field -> {
            if (calls.incrementAndGet() > 20) {
              throw new CancellationException();
            }
            return TestData.images(field, vectors);
          };
      assertThrows(
          CancellationException.class, () -> Reconstruction.counted(run, "rank (1, 2)", dying));
    }
    AtomicInteger calls = new AtomicInteger();
    Reconstruction.Result result =
        Reconstruction.counted(
            new Run(options, new Shard(shared, -1)),
            "rank (1, 2)",
            field -> {
              calls.incrementAndGet();
              return TestData.images(field, vectors);
            });
    assertEquals(vectors, result.vectors());
    assertTrue(calls.get() <= result.primes() - 38, calls + " of " + result.primes());
  }
}
