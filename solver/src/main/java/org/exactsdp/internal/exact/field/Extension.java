package org.exactsdp.internal.exact.field;

import java.util.List;
import org.exactsdp.internal.exact.matrix.Matrix;

/**
 * A field inside a larger one, with the same order.
 *
 * @param from the smaller field
 * @param to the larger field
 * @param generator the smaller field's generator, as an element of the larger
 */
public record Extension(NumberField from, NumberField to, Scalar generator) {
  public static Extension identity(NumberField field) {
    return new Extension(field, field, field.generator());
  }

  public static Extension ofRationals(NumberField field) {
    return new Extension(NumberField.RATIONALS, field, Scalar.ZERO);
  }

  /** Tells whether every element keeps its form. */
  public boolean changesNothing() {
    return from.isRationals() || (from.equals(to) && generator.equals(to.generator()));
  }

  public Scalar map(Scalar number) {
    return number.isRational() || changesNothing()
        ? number
        : Fields.evaluate(number.numerator(), generator).divide(Scalar.of(number.denominator()));
  }

  public List<Scalar> map(List<Scalar> numbers) {
    return changesNothing() ? numbers : numbers.stream().map(this::map).toList();
  }

  public Extension then(Extension next) {
    return new Extension(from, next.to, next.map(generator));
  }

  public List<Matrix> matrices(List<Matrix> blocks) {
    return changesNothing() ? blocks : blocks.stream().map(block -> block.map(this::map)).toList();
  }
}
