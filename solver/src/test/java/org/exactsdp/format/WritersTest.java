package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.junit.jupiter.api.Test;

class WritersTest {
  private static Program random(Random random) {
    int n = 1 + random.nextInt(4);
    // Numbers that every format can spell, with more digits than a double has.
    Supplier<Rational> number =
        () -> Rational.of(BigDecimal.valueOf(random.nextLong(), random.nextInt(60) - 20));
    List<Constraint> constraints = new ArrayList<>();
    for (int m : new int[] {3, 2, 1, 1}) {
      List<SymmetricMatrix> matrices = new ArrayList<>();
      for (int i = 0; i <= n; i++) {
        matrices.add(
            SymmetricMatrix.of(
                m, (row, column) -> random.nextBoolean() ? number.get() : Rational.ZERO));
      }
      constraints.add(
          new Constraint(
              m > 1 ? Constraint.Kind.MATRIX : Constraint.Kind.INEQUALITY, new Pencil(matrices)));
    }
    List<Rational> objective = new ArrayList<>(List.of(Rational.ZERO));
    Stream.generate(number).limit(n).forEach(objective::add);
    List<String> names = IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i).toList();
    return new Program(names, Program.Sense.MINIMIZE, objective, constraints);
  }

  @Test
  void noFormatLosesADigit() {
    for (int seed = 0; seed < 40; seed++) {
      Program program = random(new Random(seed * 7919L));
      List<String> notes = new ArrayList<>();
      assertEquals(program, ProgramReader.parse(LmiWriter.write(program)), "seed " + seed);
      assertEquals(
          program, ProgramReader.parse(SdpaWriter.write(program, notes::add)), "seed " + seed);
      Program cbf = ProgramReader.parse(CbfWriter.write(program, notes::add));
      assertEquals(program.constraints(), cbf.constraints(), "seed " + seed);
      assertEquals(program.objective(), cbf.objective(), "seed " + seed);
      assertEquals(List.of(), notes);
    }
  }

  @Test
  void lmiKeepsTheOrderOfVariablesAndThoseThatAreUnused() {
    Program program = ProgramReader.parse("variables z, unused, a\nmaximize a/3\na + z == 1");
    assertEquals(program, ProgramReader.parse(LmiWriter.write(program)));
  }

  @Test
  void sdpaSaysHowItsValueMapsBack() {
    List<String> notes = new ArrayList<>();
    String text =
        SdpaWriter.write(ProgramReader.parse("max x/3 + y/2 + 5\nx + y == 1/7"), notes::add);
    assertEquals(
        ProgramReader.parse("min -2*x1 - 3*x2\n7*x1 + 7*x2 >= 1\n7*x1 + 7*x2 <= 1"),
        ProgramReader.parse(text));
    assertTrue(notes.get(0).endsWith("is -1/6*v + 5"), notes.get(0));
    assertTrue(text.startsWith("* " + notes.get(0)), text);
  }

  @Test
  void cbfKeepsConesEqualitiesAndTheConstant() {
    Program program = ProgramReader.parse(Samples.CBF);
    Program again = ProgramReader.parse(CbfWriter.write(program, note -> {}));
    assertEquals(program.constraints(), again.constraints());
    assertEquals(program.objective(), again.objective());
    assertEquals(program.sense(), again.sense());
  }
}
