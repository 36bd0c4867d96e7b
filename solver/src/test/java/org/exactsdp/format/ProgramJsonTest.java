package org.exactsdp.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.Verifier;
import org.junit.jupiter.api.Test;

class ProgramJsonTest {
  private static String written(Program program) throws IOException {
    StringWriter out = new StringWriter();
    ProgramJson.write(program, out);
    return out.toString();
  }

  private static Program read(String json) {
    return ProgramJson.read(new ByteArrayInputStream(json.getBytes(UTF_8)), "p.json");
  }

  private static String manualExample() throws IOException {
    String page = Files.readString(Path.of("../docs/program-json.md"));
    int start = page.indexOf("```json") + 7;
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theManualsExampleHasItsValue() throws IOException {
    Solution.Optimal best =
        assertInstanceOf(Solution.Optimal.class, Solver.solve(read(manualExample())));
    // 1 + 2^(-1/4)
    assertEquals("1.840896415", best.value().decimal(10));
  }

  @Test
  void aCertificateHoldsForTheProgramThatIsReadBack() throws IOException {
    for (String text :
        List.of(
            "maximize x/3 + sqrt(2)*y + 1; norm([x; sqrt(2)*y; 1/2]) <= 1; x + y == 1/7",
            "hermitian H(2); minimize real(trace([1, i; -i, 0]*H)); H >= 0; trace(H) == 1",
            "minimize x; x > 2^(1/3); [x, 1; 1, y] > 0")) {
      Program program = ProgramReader.parse(text);
      Program back = read(written(program));
      assertEquals(written(program), written(back));
      assertEquals(program.groups(), back.groups());
      assertEquals(program.objective(), back.objective());
      Solution solution = Solver.solve(program);
      assertEquals(Verifier.verify(program, solution), Verifier.verify(back, solution), text);
    }
  }

  @Test
  void aFaultIsNamedByItsField() throws IOException {
    String good = manualExample();
    String[][] faults = {
      {"\"size\": 2", "\"size\": 2, \"stict\": true", "constraints[0] has the unknown field"},
      {"\"size\": 2", "\"size\": 2, \"strict\": \"no\"", "strict is not true or false"},
      {"\"size\": 2", "\"size\": 2, \"hermitian\": true", "is not [[Re, -Im], [Im, Re]]"},
      {"\"size\": 1", "\"size\": 1, \"strict\": true", "an equality cannot be strict"},
      {"[1, 1, 0, \"1\"]", "[1, 0, 1, \"1\"]", "entries[1] is above the diagonal"},
      {"[1, 1, 0, \"1\"]", "[0, 0, 0, \"1\"]", "entries[1] repeats an entry"},
      {"[1, 1, 0, \"1\"]", "[3, 1, 0, \"1\"]", "entries[1][0] is 3, outside 0 to 2"},
      {"[1, 1, 0, \"1\"]", "[1, 1, 0, 0.5]", "entries[1][3] is not an exact number"},
      {"[\"0\", \"1\"]]]", "[\"0\", \"1\", \"1\"]]]", "needs 1 to 2 coefficients"},
      {"\"-2\"", "\"-4\"", "the generator of the program's field"},
      {"\"y\"", "\"x\"", "repeats the name 'x'"},
      {"\"maximize\"", "\"max\"", "not minimize or maximize"},
      {"\"sense\"", "\"cents\"", "has the field sense"},
      {"\"format\": 1", "\"format\": 2", "format is not 1"},
      {"\"format\": 1,", "\"format\": 1", "cannot read it as JSON"},
      {"\"matrix\", \"size\": 2", "\"second_order_cone\", \"size\": 3", "is not an arrow"}
    };
    for (String[] fault : faults) {
      String bad = good.replace(fault[0], fault[1]);
      String message = assertThrows(InputException.class, () -> read(bad), fault[1]).getMessage();
      assertTrue(message.startsWith("p.json: ") && message.contains(fault[2]), message);
    }
    assertThrows(LimitException.class, () -> read(good.replace("\"size\": 2", "\"size\": 999999")));
  }
}
