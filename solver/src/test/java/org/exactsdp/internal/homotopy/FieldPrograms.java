package org.exactsdp.internal.homotopy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Interval;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.Fields;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/** Small programs over number fields, and an exact check of their optimal pairs. */
public final class FieldPrograms {
  public static final NumberField ROOT_TWO = field(1, 2, -2, 0, 1);
  public static final NumberField MINUS_ROOT_TWO = field(-2, -1, -2, 0, 1);

  /** Its polynomial is not monic, and its other roots are not real. */
  public static final NumberField CUBIC = field(0, 2, -4, 1, 0, 2);

  private FieldPrograms() {}

  private static NumberField field(int low, int high, long... minpoly) {
    return NumberField.of(
        new AlgebraicNumber(
            Arrays.stream(minpoly).mapToObj(BigInteger::valueOf).toList(),
            new Interval(Rational.of(low), Rational.of(high))));
  }

  /** Reads a minimisation without equalities. */
  public static SparseSdp parse(String text) {
    return parse(text, NumberField.RATIONALS);
  }

  /** Does the same, with the field's generator in place of the variable g. */
  public static SparseSdp parse(String text, NumberField field) {
    Program program = ProgramReader.parse(text);
    List<SparseVector> coordinates = new ArrayList<>();
    int kept = 0;
    for (String name : program.variables()) {
      coordinates.add(
          name.equals("g")
              ? SparseVector.of(0, field.generator())
              : SparseVector.of(++kept, Scalar.ONE));
    }
    return new SparseSdp(
            field,
            coordinates.size(),
            Programs.objective(program, field),
            program.constraints().stream().map(c -> Programs.block(c, field)).toList())
        .on(new AffineMap(kept, coordinates));
  }

  /** Returns a program with the same verdict and value, in which no entry is rational. */
  public static SparseSdp hidden(SparseSdp sdp, NumberField field, Random random) {
    int n = sdp.variableCount();
    Matrix change = triangular(n + 1, field, random);
    List<SparseVector> coordinates =
        IntStream.rangeClosed(1, n).mapToObj(i -> SparseVector.of(change.row(i))).toList();
    List<Block> blocks =
        sdp.blocks().stream()
            .map(block -> block.congruent(triangular(block.size(), field, random)))
            .toList();
    return new SparseSdp(field, n, sdp.objective(), blocks).on(new AffineMap(n, coordinates));
  }

  private static Matrix triangular(int size, NumberField field, Random random) {
    return Matrix.of(
        size,
        size,
        (i, j) -> j > i ? Scalar.ZERO : field.generator().add(Scalar.of(1 + random.nextInt(3))));
  }

  /** Checks feasibility on both sides, and that the objective and the bound are the value. */
  static void assertOptimal(SparseSdp given, AlgebraicPair found, Run run) {
    PrimalDualPair pair = found.exact(run);
    assertTrue(Fields.isEqual(pair.extension().generator(), given.field().root()));
    SparseSdp sdp = given.over(pair.extension());
    for (Matrix matrix : Stream.concat(sdp.at(pair.x()).stream(), pair.z().stream()).toList()) {
      assertTrue(Definiteness.semidefiniteRank(matrix, run).isPresent());
    }
    Scalar value = sdp.objective().at(pair.x());
    assertEquals(SparseVector.of(0, value), sdp.slack(pair.z()));
    assertTrue(Fields.isEqual(value, found.value()));
  }
}
