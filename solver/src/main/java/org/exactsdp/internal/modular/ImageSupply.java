package org.exactsdp.internal.modular;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.exactsdp.internal.run.Run;

/** The images of one reconstruction, in a fixed order: from the store, or else computed. */
final class ImageSupply {
  /** What an unlucky prime gives. */
  private static final int[] UNLUCKY = new int[0];

  /**
   * One prime's vectors in a flat array: their number, their lengths, then all their entries.
   *
   * @param field the prime
   * @param flat empty if the prime is unlucky
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Image(PrimeField field, int[] flat) {}

  private final Run run;
  private final Reconstruction.Images images;
  private final String key;
  private final Primes primes;
  private final Set<Integer> seen = new HashSet<>();
  private final Deque<Image> ready = new ArrayDeque<>();
  private int drawn;

  /** A restart, and every shard, draws the same seed, and so the same key and primes. */
  ImageSupply(Run run, String label, long seed, Reconstruction.Images images) {
    this.run = run;
    this.images = images;
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(40, label.length()); i++) {
      char c = label.charAt(i);
      name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
    }
    key = name.append('-').append(Long.toHexString(seed)).toString();
    primes = new Primes(new Random(seed));
    load();
  }

  List<Image> take(int count) {
    while (ready.size() < count) {
      // Threads that would stand idle compute ahead.
      int threads = run.options().threads();
      compute((count - ready.size() + threads - 1) / threads * threads);
      load();
    }
    List<Image> taken = new ArrayList<>();
    while (taken.size() < count) {
      taken.add(ready.remove());
    }
    return taken;
  }

  private void load() {
    for (Map.Entry<Integer, int[]> stored : new TreeMap<>(run.images().load(key)).entrySet()) {
      if (seen.add(stored.getKey())) {
        ready.add(new Image(new PrimeField(stored.getKey()), stored.getValue()));
      }
    }
  }

  private void compute(int count) {
    List<PrimeField> fields = new ArrayList<>();
    while (fields.size() < count) {
      PrimeField field = primes.next();
      if (run.images().owns(drawn++) && seen.add(field.prime())) {
        fields.add(field);
      }
    }
    List<int[]> flats = run.stage("primes", () -> run.parallel(count, i -> flatAt(fields.get(i))));
    Map<Integer, int[]> batch = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      ready.add(new Image(fields.get(i), flats.get(i)));
      batch.put(fields.get(i).prime(), flats.get(i));
    }
    run.images().save(key, batch);
  }

  private int[] flatAt(PrimeField field) {
    List<double[]> vectors;
    try {
      vectors = images.at(field);
    } catch (UnluckyException unlucky) {
      return UNLUCKY;
    }
    if (vectors == null) {
      return UNLUCKY;
    }
    int next = 1 + vectors.size();
    int total = next;
    for (double[] vector : vectors) {
      total += vector.length;
    }
    int[] flat = new int[total];
    for (double[] vector : vectors) {
      if (vector.length == 0 || vector[0] != 1) {
        throw new IllegalArgumentException("the image of a vector must start with 1");
      }
      flat[++flat[0]] = vector.length;
      Residues.put(vector, vector.length, flat, next);
      next += vector.length;
    }
    return flat;
  }
}
