package org.exactsdp.internal.verify;

import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/**
 * A program and the vectors of a witness, in one field.
 *
 * @param program over that field
 * @param vectors the witness's, in the order given
 * @param inclusion leads from the program's own field to that one
 */
record WitnessInField(SparseProgram program, List<List<Scalar>> vectors, Extension inclusion) {
  static WitnessInField of(SparseProgram program, List<AlgebraicPoint> points, Run run) {
    return of(program, points, List.of(), run);
  }

  /** Finding the program's field inside a large one is dear, so known inclusions are used again. */
  static WitnessInField of(
      SparseProgram program, List<AlgebraicPoint> points, List<Extension> known, Run run) {
    List<List<Scalar>> own = points.stream().map(Fields::coordinates).toList();
    CommonField common =
        CommonField.of(
            Stream.concat(own.stream().map(Fields::fieldOf), Stream.of(program.field())).toList(),
            known,
            run);
    return new WitnessInField(
        program.over(common.from(program.field())),
        own.stream().map(vector -> common.from(Fields.fieldOf(vector)).map(vector)).toList(),
        common.from(program.field()));
  }
}
