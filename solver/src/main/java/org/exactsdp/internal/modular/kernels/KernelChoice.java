package org.exactsdp.internal.modular.kernels;

import java.lang.reflect.Constructor;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks, for one set of kernels, the Vector API or its scalar twin. Lanes are a hundred times
 * slower until they are compiled, so a process that does little work never loads them. Both twins
 * give the same results, so neither the clock nor a race between threads can change one here. The
 * property {@code exactsdp.kernels} forces {@code scalar} or {@code lanes}.
 *
 * @param <K> the kernels' interface
 */
public final class KernelChoice<K> {
  static final KernelChoice<Kernels> MODULAR =
      new KernelChoice<>(Kernels.class, new ScalarKernels(), "VectorKernels", 2e8, lanes -> true);

  private static final String FORCED = System.getProperty("exactsdp.kernels", "");

  /** Lanes that were not ready are asked again after this much more work. */
  private static final double RETRY_WORK = 1e7;

  private final Class<K> type;
  private final K scalar;
  private final String lanesClass;
  private final double warmUpWork;
  private final Predicate<K> isReady;
  private double workLeft;
  private boolean loaded;
  private @Nullable K lanes;
  private @Nullable K settled;

  /**
   * @param lanesClass the simple name of the twin in lanes, in the package of the interface
   * @param warmUpWork the multiply-adds that go to the scalar twin first
   * @param isReady tells, after that, whether the lanes can be used yet
   */
  public KernelChoice(
      Class<K> type, K scalar, String lanesClass, double warmUpWork, Predicate<K> isReady) {
    this.type = type;
    this.scalar = scalar;
    this.lanesClass = lanesClass;
    this.warmUpWork = warmUpWork;
    this.isReady = isReady;
    workLeft = warmUpWork;
  }

  /** Returns the kernels to use for this many multiply-adds. */
  public K forWork(double multiplyAdds) {
    K known = settled;
    if (known != null) {
      return known;
    }
    if (workLeft > 0 && FORCED.isEmpty()) {
      workLeft -= multiplyAdds;
      return scalar;
    }
    K fastest = FORCED.equals("scalar") ? scalar : lanes().orElse(scalar);
    if (fastest.equals(scalar) || FORCED.equals("lanes") || isReady.test(fastest)) {
      settled = fastest;
      return fastest;
    }
    workLeft = RETRY_WORK;
    return scalar;
  }

  /** Announces work to come, so that lanes which will pay are compiled from the start. */
  public void expect(double multiplyAdds) {
    if (multiplyAdds > warmUpWork) {
      workLeft = 0;
    }
  }

  public K scalar() {
    return scalar;
  }

  /** Returns the Vector API kernels, if this JVM and processor have them. */
  public synchronized Optional<K> lanes() {
    if (!loaded) {
      // The modular kernels test the processor for all.
      lanes = equals(MODULAR) || MODULAR.lanes().isPresent() ? load() : null;
      loaded = true;
    }
    return Optional.ofNullable(lanes);
  }

  private @Nullable K load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return fallBack("the JVM was started without --add-modules jdk.incubator.vector");
    }
    if (!optimizes(System.getProperty("java.vm.info", ""))) {
      return fallBack("the JVM's optimizing compiler is off");
    }
    try {
      Constructor<? extends K> constructor =
          Class.forName(type.getPackageName() + "." + lanesClass)
              .asSubclass(type)
              .getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException | LinkageError failure) {
      return fallBack(String.valueOf(failure.getCause() == null ? failure : failure.getCause()));
    }
  }

  /**
   * Tells from {@code java.vm.info} whether C2 runs, the only compiler that turns lanes into
   * instructions. Asking for the JVM's flags instead would cost every run 20 ms.
   */
  private static boolean optimizes(String vmInfo) {
    return !vmInfo.contains("interpreted mode") && !vmInfo.contains("emulated-client");
  }

  private @Nullable K fallBack(String reason) {
    System.getLogger("org.exactsdp").log(System.Logger.Level.DEBUG, "scalar kernels: " + reason);
    return null;
  }
}
