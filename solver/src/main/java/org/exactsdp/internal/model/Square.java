package org.exactsdp.internal.model;

import org.exactsdp.internal.exact.field.Scalar;

/** A positive weight times the square of a real function. */
record Square(Scalar weight, Affine base) {
  static Square of(Affine base) {
    return new Square(Scalar.ONE, base);
  }
}
