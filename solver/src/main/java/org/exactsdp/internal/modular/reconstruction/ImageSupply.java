package org.exactsdp.internal.modular.reconstruction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.Primes;
import org.exactsdp.internal.modular.UnluckyException;
import org.exactsdp.internal.modular.residues.Residues;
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
  private final String name;
  private final String key;
  private final Primes primes;
  private final Set<Integer> seen = new HashSet<>();
  private final Deque<Image> ready = new ArrayDeque<>();
  private int drawn;

  /** A restart, and every shard, draws the same seed, and so the same key and primes. */
  ImageSupply(Run run, String label, long seed, Reconstruction.Images images) {
    this.run = run;
    this.images = images;
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < Math.min(40, label.length()); i++) {
      char c = label.charAt(i);
      letters.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
    }
    name = letters.toString();
    key = name + "-v2-" + Long.toHexString(seed);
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

  /**
   * Adds the images that version 0.1.0 stored under this label. Its draws were others, so a set of
   * them is taken only if one of its images, computed again, comes out the same.
   */
  void inherit() {
    for (Map<Integer, int[]> old : run.images().matching(name + "-[0-9a-f]+")) {
      new TreeMap<>(old)
          .entrySet().stream()
              .filter(stored -> stored.getValue().length > 0)
              .findFirst()
              .filter(
                  stored ->
                      Arrays.equals(stored.getValue(), flatAt(new PrimeField(stored.getKey()))))
              .ifPresent(same -> add(old));
    }
  }

  private void load() {
    add(run.images().load(key));
  }

  private void add(Map<Integer, int[]> stored) {
    for (Map.Entry<Integer, int[]> image : new TreeMap<>(stored).entrySet()) {
      if (seen.add(image.getKey())) {
        ready.add(new Image(new PrimeField(image.getKey()), image.getValue()));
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
