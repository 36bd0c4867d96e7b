package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.Ideal;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.internal.system.CriticalSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CriticalSystemTest {
  @ParameterizedTest
  @EnumSource(SystemWriter.Form.class)
  void theSystemOfAnEllipseHasItsTwoExtremeValues(SystemWriter.Form form) {
    // On x^2/4 + y^2/2 = 1, the extremes of x + y are the roots of 6.
    Program program = ProgramReader.parse("max s + 1\n[[2 + x, y], [y, 1 - x/2]] >= 0\ns == x + y");
    List<String> lines = SystemWriter.system(program, form, List.of(1)).toMsolve().lines().toList();
    String[] names = lines.get(0).split(",");
    var ideal =
        Ideal.parse(
            String.join("", lines.subList(2, lines.size())).split(","),
            Rings.Q,
            MonomialOrder.GREVLEX,
            names);
    assertEquals(0, ideal.dimension());
    assertEquals(2, ideal.degree());
    assertTrue(
        ideal.contains(
            MultivariatePolynomial.parse("(v - 1)^2 - 6", Rings.Q, MonomialOrder.GREVLEX, names)));
  }

  @ParameterizedTest
  @CsvSource({"KKT,1,8", "MINORS,1,4", "MINORS,2,4", "CHART,1,4", "CHART,2,4"})
  void aGeneralSystemHasTheAlgebraicDegreeOfItsRanks(SystemWriter.Form form, int rank, int degree) {
    Random random = new Random(5);
    SymmetricMatrix[] matrices = new SymmetricMatrix[4];
    Arrays.setAll(
        matrices,
        i -> SymmetricMatrix.of(3, (row, column) -> Rational.of(random.nextInt(199) - 99)));
    CriticalSystem system =
        SystemWriter.system(Program.minimize(Pencil.of(matrices), 17, -5, 31), form, List.of(rank));
    var field = Rings.Zp64(1_000_003);
    var ideal =
        Ideal.create(
            system.equations().stream()
                .map(p -> p.mapCoefficientsZp64(field, c -> field.modulus(c)))
                .collect(Collectors.toList()));
    assertEquals(degree, ideal.degree());
  }

  @Test
  void ranksMustFitTheBlocks() {
    Program program = ProgramReader.parse(FormatSamples.LMI);
    assertThrows(
        InputException.class,
        () -> SystemWriter.system(program, SystemWriter.Form.CHART, List.of(1)));
    assertThrows(
        InputException.class,
        () -> SystemWriter.system(program, SystemWriter.Form.MINORS, List.of(3, 1)));
  }

  @Test
  void singularGetsPastAPrimeThatDividesACoefficient(@TempDir Path folder) throws IOException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "Singular"))));
    String script =
        SystemWriter.singular(
            ProgramReader.parse("maximize x\n2147483647*x <= 1"), SystemWriter.Form.KKT, List.of());
    // Start at the bad prime, so that the script must notice it.
    String unlucky =
        script.replace("random(2000000000, 2147483647))[1];", "top)[1]; top = top - 1000;");
    assertNotEquals(script, unlucky);
    Path file = Files.writeString(folder.resolve("a.sing"), "int top = 2147483647;\n" + unlucky);
    Process singular = new ProcessBuilder("Singular", "-q", "--cpus=1", file.toString()).start();
    singular.getOutputStream().close();
    assertEquals(
        "2147483647*v-1\n",
        new String(singular.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }
}
