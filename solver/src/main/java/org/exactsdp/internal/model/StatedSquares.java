package org.exactsdp.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.SosStatement;
import org.exactsdp.SquaresResult;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.sos.GramForm;
import org.exactsdp.internal.sos.Identity;
import org.exactsdp.internal.sos.Polynomial;

/**
 * Reads the identity of one sum of squares from a point.
 *
 * @param field that of the set's polynomials
 * @param names of the indeterminates that occur
 * @param coordinates where the unknowns of the form are in a point
 */
record StatedSquares(
    int constraint,
    GramForm form,
    int rows,
    NumberField field,
    List<String> names,
    List<Integer> coordinates)
    implements SosStatement {
  @Override
  public SquaresResult.Identity identity(AlgebraicPoint point) {
    if (coordinates.isEmpty()) {
      return new Identity(List.of(), List.of()).text(names, Scalar.ZERO);
    }
    Run run = Run.plain();
    AlgebraicPoint own =
        new AlgebraicPoint(
            point.q(),
            point.q0(),
            coordinates.stream().map(point.coordinates()::get).toList(),
            point.interval());
    Fields.Adjoined values = Fields.adjoin(field, own, run);
    Identity identity = form.identity(values.values(), values.extension(), run);
    return rows == 1 ? identity.text(names, Scalar.ZERO) : ofMatrix(identity);
  }

  private SquaresResult.Identity ofMatrix(Identity identity) {
    String generator = Identity.generatorName(names);
    Function<Polynomial, String> text = p -> p.resized(names.size()).text(names, generator);
    Polynomial one = Polynomial.constant(Scalar.ONE, names.size());
    List<SquaresResult.Term> terms = new ArrayList<>();
    for (Identity.Square square : identity.squares()) {
      terms.add(
          new SquaresResult.Term(
              text.apply(one.map(square.weight()::multiply)),
              form.vector(square.base()).stream()
                  .map(text)
                  .collect(Collectors.joining(", ", "[", "]")),
              text.apply(square.factors().isEmpty() ? one : square.factors().get(0))));
    }
    List<SquaresResult.Multiple> multiples = new ArrayList<>();
    for (Identity.Multiple multiple : identity.multiples()) {
      StringJoiner matrix = new StringJoiner("; ", "[", "]");
      for (int i = 0; i < rows; i++) {
        int row = i;
        matrix.add(
            IntStream.range(0, rows)
                .mapToObj(column -> text.apply(form.entry(multiple.multiplier(), row, column)))
                .collect(Collectors.joining(", ")));
      }
      multiples.add(new SquaresResult.Multiple(matrix.toString(), text.apply(multiple.factor())));
    }
    NumberField all = identity.field();
    return new SquaresResult.Identity(
        all.isRationals() ? Optional.empty() : Optional.of(all.root()),
        generator,
        "0",
        terms,
        multiples);
  }
}
