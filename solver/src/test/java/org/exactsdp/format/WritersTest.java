package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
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
                m,
                (row, column) -> row == 2 || random.nextBoolean() ? number.get() : Rational.ZERO));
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
    Program program = ProgramReader.parse(FormatSamples.CBF);
    Program again = ProgramReader.parse(CbfWriter.write(program, note -> {}));
    assertEquals(program.constraints(), again.constraints());
    assertEquals(program.objective(), again.objective());
    assertEquals(program.sense(), again.sense());
  }

  @Test
  void sdpaBoundsAVariableThatIsInNoConstraintOnItsHarmlessSide() {
    List<String> notes = new ArrayList<>();
    Program program = ProgramReader.parse("variables a, b, c, d\nminimize a + b - c\na >= 1");
    assertEquals(
        ProgramReader.parse("minimize x1 + x2 - x3\nx1 >= 1\nx2 <= 0\nx3 >= 0\nx4 >= 0")
            .constraints(),
        ProgramReader.parse(SdpaWriter.write(program, notes::add)).constraints());
    assertTrue(notes.size() == 1 && notes.get(0).contains("CSDP"), notes.toString());
  }

  @Test
  void cbfKeepsToItsLengthOfLineOrSaysThatItCannot() {
    List<String> notes = new ArrayList<>();
    String fits = CbfWriter.write(ProgramReader.parse("min x/3^2000\n1e600*x >= 1"), notes::add);
    assertTrue(fits.lines().allMatch(line -> line.length() <= 509), fits);
    assertTrue(notes.toString().contains("range of a double") && !fits.contains("509 bytes"));
    Program tooLong = ProgramReader.parse("x >= 0." + "7".repeat(600));
    assertEquals(
        tooLong.constraints(),
        ProgramReader.parse(CbfWriter.write(tooLong, notes::add)).constraints());
    assertTrue(notes.toString().contains("509 bytes"), notes.toString());
  }

  @Test
  void noWriterDropsIrrationalPartsOrStrictness() {
    Pencil x = Pencil.scalar(List.of(Rational.ZERO, Rational.ONE));
    List<Rational> costs = x.entry(0, 0);
    AlgebraicNumber root =
        ((Solution.Optimal) Solver.solve(ProgramReader.parse("max x\n[[2, x], [x, 1]] >= 0")))
            .value();
    Function<Constraint, Function<List<List<Rational>>, Program>> program =
        constraint ->
            parts ->
                new Program(
                    List.of("x"),
                    Program.Sense.MINIMIZE,
                    costs,
                    List.of(constraint),
                    Optional.of(new Program.Field(root, parts)));
    Constraint.Kind kind = Constraint.Kind.INEQUALITY;
    Map<Program, String> causes =
        Map.of(
            program.apply(new Constraint(kind, x)).apply(List.of(costs)), "irrational",
            program.apply(new Constraint(kind, x, List.of(x), false, false)).apply(List.of()),
                "irrational",
            program.apply(new Constraint(kind, x, List.of(), true, false)).apply(List.of()),
                "strict");
    List<Function<Program, String>> writers =
        List.of(
            p -> SdpaWriter.write(p, note -> {}),
            p -> CbfWriter.write(p, note -> {}),
            p -> SystemWriter.msolve(p, SystemWriter.Form.KKT, List.of()),
            p -> SystemWriter.singular(p, SystemWriter.Form.KKT, List.of()));
    for (Function<Program, String> writer : writers) {
      causes.forEach(
          (p, cause) ->
              assertTrue(
                  assertThrows(InputException.class, () -> writer.apply(p))
                      .getMessage()
                      .contains(cause)));
    }
  }
}
