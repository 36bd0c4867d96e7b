package org.exactsdp.internal.run;

/** Hashes of 64 bits. */
public final class Hashes {
  private Hashes() {}

  /** One step of SplitMix64, after which every bit depends on every bit before it. */
  public static long mix(long word) {
    long z = word + 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
