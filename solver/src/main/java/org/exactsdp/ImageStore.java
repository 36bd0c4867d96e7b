package org.exactsdp;

import java.util.List;
import java.util.Map;

/** Keeps modular images, so that a long solve can resume or be spread over machines. */
public interface ImageStore {
  /** Keeps nothing. */
  ImageStore NONE =
      new ImageStore() {
        @Override
        public Map<Integer, int[]> load(String key) {
          return Map.of();
        }

        @Override
        public void save(String key, Map<Integer, int[]> images) {}
      };

  /**
   * Returns the images of one reconstruction by prime, other shards' included. It is called after
   * every batch, and may leave out what it has returned or saved before.
   */
  Map<Integer, int[]> load(String key);

  /**
   * Returns, without forgetting them, the images under each key that matches a regular expression.
   */
  default List<Map<Integer, int[]>> matching(String keyPattern) {
    return List.of();
  }

  /** Keeps one batch of images, by prime. The key is made of letters, digits and hyphens. */
  void save(String key, Map<Integer, int[]> images);

  /** Tells whether this process computes the prime at this place in a reconstruction's sequence. */
  default boolean owns(int primeIndex) {
    return true;
  }
}
