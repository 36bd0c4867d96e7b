package org.exactsdp.internal.verify;

import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.internal.exact.field.CommonField;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.run.Run;

/**
 * A program and the vectors of a witness, in one field.
 *
 * @param program over that field
 * @param vectors the witness's, in the order given
 */
record Setting(SparseProgram program, List<List<Scalar>> vectors) {
  static Setting of(SparseProgram program, List<AlgebraicPoint> points, Run run) {
    List<List<Scalar>> own = points.stream().map(Fields::coordinates).toList();
    CommonField common =
        CommonField.of(
            Stream.concat(own.stream().map(Fields::fieldOf), Stream.of(program.field())).toList(),
            List.of(),
            run);
    return new Setting(
        program.over(common.from(program.field())),
        own.stream().map(vector -> common.from(Fields.fieldOf(vector)).map(vector)).toList());
  }
}
