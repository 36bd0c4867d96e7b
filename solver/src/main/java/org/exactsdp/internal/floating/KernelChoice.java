package org.exactsdp.internal.floating;

/** Picks the Vector API or its scalar twin. */
final class KernelChoice {
  static final Kernels SCALAR = new ScalarKernels();

  private KernelChoice() {}

  static Kernels forWork(double limbProducts) {
    return SCALAR;
  }
}
