package org.exactsdp.internal.verify;

import org.exactsdp.AlgebraicPoint;
import java.util.Comparator;
import org.exactsdp.internal.exact.Extension;
import org.exactsdp.internal.exact.Fields;
import java.util.function.Function;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.internal.exact.NumberField;
import java.util.Objects;
import org.exactsdp.internal.run.Run;
import org.exactsdp.internal.exact.Scalar;
import org.exactsdp.internal.exact.SparseProgram;
import java.util.stream.Stream;

/**
 * A program and the vectors of a witness, in one field.
 *
 * @param program over that field
 * @param vectors the witness's, in the order given
 */
record Setting(SparseProgram program, List<List<Scalar>> vectors) {
  /** Takes the longest polynomial first, since its field mostly holds the others. */
  static Setting of(SparseProgram program, List<AlgebraicPoint> points, Run run) {
    List<List<Scalar>> own = points.stream().map(Fields::coordinates).toList();
    List<NumberField> fields =
        Stream.concat(own.stream().map(Fields::fieldOf), Stream.of(program.field()))
            .distinct()
            .sorted(Comparator.comparingInt(field -> -field.degree()))
            .toList();
    Map<NumberField, Extension> into = new HashMap<>();
    NumberField common = fields.get(0);
    into.put(common, Extension.identity(common));
    for (NumberField field : fields.subList(1, fields.size())) {
      Fields.Adjoined larger = Fields.adjoin(common, field.root(), run);
      common = larger.extension().to();
      into.replaceAll((key, extension) -> extension.then(larger.extension()));
      into.put(field, new Extension(field, common, larger.values().get(0)));
    }
    Function<NumberField, Extension> from = field -> Objects.requireNonNull(into.get(field));
    return new Setting(
        program.over(from.apply(program.field())),
        own.stream().map(vector -> from.apply(Fields.fieldOf(vector)).map(vector)).toList());
  }
}
