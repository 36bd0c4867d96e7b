package org.exactsdp.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;

/** The field that one element generates inside its own, with a way to write numbers in it. */
final class Subfield {
  /** A polynomial in the generator, as an element of the whole field and of the subfield. */
  private record Row(Scalar whole, Scalar own) {}

  private final Scalar generator;
  private final NumberField field;

  /** The powers of the generator in echelon form, by the degree of their leading term. */
  private final Map<Integer, Row> rows = new HashMap<>();

  private Subfield(Scalar generator, Run run) {
    NumberField whole = generator.field();
    AlgebraicNumber root =
        generator.equals(whole.generator()) ? whole.root() : Fields.number(generator, run);
    this.generator = generator;
    this.field = root.degree() == whole.degree() ? whole : NumberField.of(root);
    Row power = new Row(Scalar.ONE, Scalar.ONE);
    while (!isWhole() && rows.size() < field.degree()) {
      Row rest = reduced(power);
      rows.put(rest.whole().numerator().size() - 1, rest);
      power = new Row(power.whole().multiply(generator), power.own().multiply(field.generator()));
    }
  }

  /** Returns the least subfield that holds some irrational numbers of one field. */
  static Subfield generatedBy(List<Scalar> numbers, Run run) {
    Subfield least = new Subfield(shortened(numbers.get(0)), run);
    for (Scalar number : numbers) {
      Scalar before = least.generator;
      // All but finitely many k give a generator of both.
      for (int k = 1; !least.holds(number) || !least.holds(before); k++) {
        least = new Subfield(shortened(before.add(shortened(number).multiply(Scalar.of(k)))), run);
      }
    }
    return least;
  }

  /** Returns a number with the same field and smaller coefficients. */
  private static Scalar shortened(Scalar number) {
    Scalar rest = number.subtract(Scalar.of(number.coefficient(0)));
    return rest.divide(Scalar.content(List.of(rest)));
  }

  NumberField field() {
    return field;
  }

  private boolean isWhole() {
    return field.equals(generator.field());
  }

  private boolean holds(Scalar number) {
    return isWhole() || reduced(new Row(number, Scalar.ZERO)).whole().isZero();
  }

  /** Returns a number of this subfield in its own terms. */
  Scalar express(Scalar number) {
    return isWhole() ? number : reduced(new Row(number, Scalar.ZERO)).own().negate();
  }

  private Row reduced(Row row) {
    while (true) {
      int lead = row.whole().numerator().size() - 1;
      Row pivot = rows.get(lead);
      if (pivot == null) {
        return row;
      }
      Scalar factor =
          Scalar.of(row.whole().coefficient(lead).divide(pivot.whole().coefficient(lead)));
      row =
          new Row(
              row.whole().subtract(pivot.whole().multiply(factor)),
              row.own().subtract(pivot.own().multiply(factor)));
    }
  }
}
