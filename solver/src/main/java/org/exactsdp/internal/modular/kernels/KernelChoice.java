package org.exactsdp.internal.modular.kernels;

import java.util.Optional;

/**
 * Picks the Vector API or its scalar twin. The property {@code exactsdp.kernels} forces {@code
 * scalar} or {@code lanes}.
 */
final class KernelChoice {
  static final Kernels SCALAR = new ScalarKernels();

  /** Lanes are very slow until compiled, so a process that does less than this never loads them. */
  private static final long WARM_UP_WORK = 200_000_000;

  private static final String FORCED = System.getProperty("exactsdp.kernels", "");

  // Races on this counter are harmless, since both twins give the same numbers.
  private static long workLeft = FORCED.equals("lanes") ? 0 : WARM_UP_WORK;

  private KernelChoice() {}

  static Kernels forWork(long multiplyAdds) {
    if (workLeft > 0) {
      workLeft -= multiplyAdds;
      return SCALAR;
    }
    return Loaded.FASTEST;
  }

  static void expect(long multiplyAdds) {
    if (multiplyAdds > WARM_UP_WORK) {
      workLeft = 0;
    }
  }

  static Optional<Kernels> lanes() {
    return Loaded.LANES;
  }

  /**
   * Tells from {@code java.vm.info} whether C2 runs, the only compiler that turns lanes into
   * instructions. Asking for the JVM's flags instead would cost every run 20 ms.
   */
  private static boolean optimizes(String vmInfo) {
    return !vmInfo.contains("interpreted mode") && !vmInfo.contains("emulated-client");
  }

  private static final class Loaded {
    static final Optional<Kernels> LANES = load();
    static final Kernels FASTEST = FORCED.equals("scalar") ? SCALAR : LANES.orElse(SCALAR);

    private static Optional<Kernels> load() {
      if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
        return fallBack("the JVM was started without --add-modules jdk.incubator.vector");
      }
      if (!optimizes(System.getProperty("java.vm.info", ""))) {
        return fallBack("the JVM's optimizing compiler is off");
      }
      try {
        Class<? extends Kernels> lanes =
            Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
                .asSubclass(Kernels.class);
        return Optional.of(lanes.getDeclaredConstructor().newInstance());
      } catch (ReflectiveOperationException | LinkageError failure) {
        return fallBack(String.valueOf(failure.getCause() == null ? failure : failure.getCause()));
      }
    }

    private static Optional<Kernels> fallBack(String reason) {
      System.getLogger("org.exactsdp").log(System.Logger.Level.DEBUG, "scalar kernels: " + reason);
      return Optional.empty();
    }
  }
}
