package org.exactsdp.bench.suites;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * As many fused multiply-adds as a core can do: ten independent chains in the widest registers,
 * which covers two units with a latency of five. The Vector API is reached through constant method
 * handles, which compile to the same code, since this module is built without it.
 */
final class FusedChains {
  private static final int STEPS = 1000;
  private static final int CHAINS = 10;
  private static final int LANES;
  private static final MethodHandle LOAD;
  private static final MethodHandle FMA;
  private static final MethodHandle STORE;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.publicLookup();
      Class<?> doubles = Class.forName("jdk.incubator.vector.DoubleVector");
      Class<?> vector = Class.forName("jdk.incubator.vector.Vector");
      Class<?> species = Class.forName("jdk.incubator.vector.VectorSpecies");
      Object widest = doubles.getField("SPECIES_PREFERRED").get(null);
      LANES = (int) species.getMethod("length").invoke(widest);
      MethodType load = MethodType.methodType(doubles, species, double[].class, int.class);
      LOAD =
          lookup
              .findStatic(doubles, "fromArray", load)
              .bindTo(widest)
              .asType(MethodType.methodType(Object.class, double[].class, int.class));
      FMA =
          lookup
              .unreflect(doubles.getMethod("fma", vector, vector))
              .asType(MethodType.genericMethodType(3));
      STORE =
          lookup
              .unreflect(doubles.getMethod("intoArray", double[].class, int.class))
              .asType(MethodType.methodType(void.class, Object.class, double[].class, int.class));
    } catch (ReflectiveOperationException absent) {
      throw new IllegalStateException("this JVM has no Vector API", absent);
    }
  }

  private final double[] numbers = new double[CHAINS + LANES];

  /** Runs the chains, and returns the number of multiply-adds. */
  long run() throws Throwable {
    double[] x = numbers;
    Object k = LOAD.invokeExact(x, CHAINS);
    Object a = LOAD.invokeExact(x, 0);
    Object b = LOAD.invokeExact(x, 1);
    Object c = LOAD.invokeExact(x, 2);
    Object d = LOAD.invokeExact(x, 3);
    Object e = LOAD.invokeExact(x, 4);
    Object f = LOAD.invokeExact(x, 5);
    Object g = LOAD.invokeExact(x, 6);
    Object h = LOAD.invokeExact(x, 7);
    Object i = LOAD.invokeExact(x, 8);
    Object j = LOAD.invokeExact(x, 9);
    for (int step = 0; step < STEPS; step++) {
      a = FMA.invokeExact(k, k, a);
      b = FMA.invokeExact(k, k, b);
      c = FMA.invokeExact(k, k, c);
      d = FMA.invokeExact(k, k, d);
      e = FMA.invokeExact(k, k, e);
      f = FMA.invokeExact(k, k, f);
      g = FMA.invokeExact(k, k, g);
      h = FMA.invokeExact(k, k, h);
      i = FMA.invokeExact(k, k, i);
      j = FMA.invokeExact(k, k, j);
    }
    // Every chain must reach memory, or the compiler drops it.
    Object left = FMA.invokeExact(FMA.invokeExact(a, b, c), FMA.invokeExact(d, e, f), g);
    Object all = FMA.invokeExact(left, FMA.invokeExact(h, i, j), k);
    STORE.invokeExact(all, x, 0);
    return (long) STEPS * CHAINS * LANES;
  }
}
