package org.exactsdp.generators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FamilyTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "MOTZKIN|ROBINSON|CHOI_LAM|SCHEIDERER")
  void programsHaveTheShapeAskedForAndIndependentMatrices(Family family) {
    int made = 0;
    for (int m = 1; m <= 5; m++) {
      for (int n = 0; n <= Constructions.triangle(m); n++) {
        Parameters parameters = Parameters.of(m, n, 10L * m + n);
        Instance instance;
        try {
          instance = family.generate(parameters);
        } catch (ShapeException none) {
          continue;
        }
        made++;
        Pencil pencil = pencil(instance.program());
        assertEquals(m, pencil.size(), parameters.toString());
        assertEquals(n, pencil.variableCount(), parameters.toString());
        assertEquals(
            n,
            LinearSystem.independentColumns(n, Programs.block(pencil).entries(), Run.plain())
                .length,
            parameters.toString());
        assertEquals(instance, family.generate(parameters));
      }
    }
    assertTrue(made >= 7, "only " + made + " shapes");
  }

  @Test
  void seedFixesTheProgramOnEveryJdk() {
    Program program = Family.RANDOM.generate(Parameters.of(2, 1, 1)).program();
    assertEquals("[-18, -21] [0, 302]", pencil(program).entry(1, 0) + " " + program.objective());
    assertNotEquals(program, Family.RANDOM.generate(Parameters.of(2, 1, 2)).program());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 70})
  void randomPencilHasADefiniteConstantAndEntriesOfTheLengthAskedFor(int bits) {
    Pencil pencil = pencil(Family.RANDOM.generate(Parameters.of(5, 4, 3).withBits(bits)).program());
    assertTrue(Definiteness.isDefinite(Matrix.of(pencil.matrix(0)), Run.plain()));
    assertEquals(
        bits,
        pencil.matrix(1).lowerTriangle().stream()
            .mapToInt(entry -> entry.numerator().abs().bitLength())
            .max()
            .orElseThrow());
  }

  @Test
  void longerEntriesExtendTheShorterOnes() {
    Parameters parameters = Parameters.of(4, 3, 5);
    SymmetricMatrix coarse = pencil(Family.RANDOM.generate(parameters).program()).matrix(3);
    SymmetricMatrix fine =
        pencil(Family.RANDOM.generate(parameters.withBits(70)).program()).matrix(3);
    for (int i = 0; i < 4; i++) {
      assertEquals(coarse.get(3, i).doubleValue(), fine.get(3, i).doubleValue() / 0x1p63, 1.5);
    }
  }

  @ParameterizedTest
  @CsvSource({"SOS, 6, 6", "SOS, 3, 3", "SOS, 9, 6", "SOS_BOUNDARY, 9, 5", "SOS_BOUNDARY, 2, 2"})
  void gramMatrixHasTheRankOfItsSquares(Family family, int squares, int rank) {
    Pencil pencil = pencil(family.generate(Parameters.of(6, 6, 1).withK(squares)).program());
    assertEquals(
        rank,
        Definiteness.semidefiniteRank(Matrix.of(pencil.matrix(0)), Run.plain()).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"MOTZKIN, 10, 27, 361", "ROBINSON, 10, 27, 324", "SCHEIDERER, 6, 6, 57"})
  void everyMatrixOfAGramPencilGivesTheFormsValue(Family family, int m, int n, long at23) {
    Pencil pencil = pencil(family.generate(Parameters.of(1, 0, 1)).program());
    assertEquals(List.of(m, n), List.of(pencil.size(), pencil.variableCount()));
    List<Rational> monomials =
        MonomialBasis.dense(2, m == 6 ? 2 : 3).exponents().stream()
            .map(e -> Rational.of(BigInteger.valueOf(3).pow(e.get(1)).shiftLeft(e.get(0))))
            .toList();
    SymmetricMatrix square =
        SymmetricMatrix.of(m, (i, j) -> monomials.get(i).multiply(monomials.get(j)));
    assertEquals(
        Rational.of(at23),
        SparseVector.ofRationals(pencil.matrices().stream().map(square::dot).toList())
            .at(new RandomEntries(1, 7).entries(n).stream().map(Scalar::of).toList())
            .rational());
  }

  @Test
  void impossibleShapeNamesThePossibleOnes() {
    Exception refusal =
        assertThrows(ShapeException.class, () -> Family.SOS.generate(Parameters.of(4, 2, 1)));
    assertTrue(refusal.getMessage().contains("[0, 1, 3]"), refusal.getMessage());
  }

  private static Pencil pencil(Program program) {
    return program.constraints().get(0).pencil();
  }
}
