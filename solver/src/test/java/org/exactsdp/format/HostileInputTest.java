package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.exactsdp.LimitException;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.internal.run.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HostileInputTest {
  private static final List<String> SEEDS =
      List.of(
          FormatSamples.LMI,
          FormatSamples.SPARSE,
          FormatSamples.DENSE,
          FormatSamples.CBF,
          "max x(1) + 2 y\nA = [1 x(1); x(1) y^1];\nA >= 0, 0 <= y <= 3 % end",
          "\\min \\frac{x_{1}}{2}\n\\begin{pmatrix}1 & x_1\\\\ x_1 & 2\\end{pmatrix} \\succeq 0",
          "min 1.5`*^3 x²\nMatrix(2, 2, {{1, x}, {x, ½}}) ⪰ 0 (* end *)");

  private static final String[] PIECES =
      ("[|]|(|)|{|}|,|;|\n| |-|+|*|/|^|.|...|e|0|1|-1|9999999999|1e9999|1e99999999999|>=|==|:=|=|\\|"
              + "\"|#|(*|*^|`|&|x|NaN|Q 0|⁻|₁|\\begin{array}|\\end{pmatrix}|VAR|PSDVAR|min")
          .split("\\|");

  @Test
  void anyDamageGivesAProgramOrOneLineOfMessage() {
    int programs = 0;
    int rounds = Integer.getInteger("exactsdp.fuzz", 3000);
    for (int seed = 0; seed < rounds; seed++) {
      byte[] content = damaged(new Random(seed * 7919L), SEEDS.get(seed % SEEDS.size()));
      String context = "seed " + seed + ": " + new String(content, UTF_8);
      try {
        FormatSamples.read(content, seed % 2 == 0 ? "fuzz" : "fuzz.dat");
        programs++;
      } catch (InputException | LimitException refusal) {
        assertTrue(refusal.getMessage().matches("fuzz\\P{Cc}{10,400}"), context + refusal);
      } catch (RuntimeException crash) {
        throw new AssertionError(context, crash);
      }
    }
    assertTrue(programs > rounds / 50, "the damage should leave some programs readable");
  }

  private static byte[] damaged(Random random, String original) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int from = random.nextInt(original.length());
      switch (random.nextInt(6)) {
        case 0 -> text.delete(at, at + random.nextInt(8));
        case 1 -> text.setLength(at);
        case 2 -> text.insert(at, original, from, Math.min(original.length(), from + 20));
        default -> text.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    if (random.nextInt(50) == 0) {
      random.nextBytes(bytes);
    }
    return bytes;
  }

  @Test
  void aMatrixTooLargeToSolveIsRefusedBeforeTheRestIsRead() {
    int m = Limits.BLOCK_ROWS + 1;
    Map<Integer, Rational> path = new HashMap<>();
    for (int row = 1; row < m; row++) {
      path.put(SymmetricMatrix.index(row, row - 1), Rational.ONE);
    }
    Program program =
        Program.minimize(Pencil.of(SymmetricMatrix.zero(m), SymmetricMatrix.sparse(m, path)), 1);
    for (String text :
        List.of(SdpaWriter.write(program, note -> {}), CbfWriter.write(program, note -> {}))) {
      assertThrows(LimitException.class, () -> read(text + "?", SolverOptions.defaults()));
      assertEquals(
          program.constraints(),
          read(text, SolverOptions.defaults().withForce(true)).constraints());
    }
  }

  private static Program read(String text, SolverOptions options) {
    return ProgramReader.read(
        new ByteArrayInputStream(text.getBytes(UTF_8)), "big", note -> {}, options);
  }

  static List<Supplier<String>> oversized() {
    return List.of(
        () -> "x >= " + "(".repeat(50_000),
        () -> "x >= " + "[".repeat(50_000),
        () -> "x >= " + "-".repeat(50_000) + "1",
        () -> "x >= " + "7".repeat(50_000),
        () -> "x >= 1e-10001",
        () -> "x >= (9^9999)^9999",
        () -> "x >= 1" + "*1e9999".repeat(50),
        () -> "x >= 0" + "+1e9999-1e9999".repeat(50_000),
        () -> "x*eye(" + (InputLimits.ROWS + 1) + ") >= 0",
        () -> "3000000000\n1\n1\n1\n",
        () -> "1\n1\n90000\n",
        () -> "VER\n3\nPSDVAR\n1\n2000\n",
        () -> " ".repeat(InputLimits.BYTES + 1));
  }

  @ParameterizedTest
  @MethodSource("oversized")
  void inputPastALimitIsRefusedAsSuch(Supplier<String> text) {
    byte[] content = text.get().getBytes(UTF_8);
    String message =
        assertThrows(LimitException.class, () -> FormatSamples.read(content, "big")).getMessage();
    assertTrue(message.contains("limit"), message);
  }
}
