package org.exactsdp.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Approach;
import org.exactsdp.Constraint;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.Solution;
import org.exactsdp.Solver;
import org.exactsdp.SolverOptions;
import org.exactsdp.Unattainment;
import org.exactsdp.Verification;
import org.exactsdp.Verifier;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.format.SolutionJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every part of every kind of witness is needed: with one of them damaged, the result is rejected.
 */
class DamageTest {
  private static final String ROOT_TWO = "[[r, 2], [2, 2*r]] >= 0; [[2, r], [r, 1]] >= 0; ";

  private static final String DENSE =
      "[[9 + x, y, z, 1], [y, 7 - x, 2*z - y, x], [z, 2*z - y, 8 + y - z, 3*y], [1, x, 3*y, 6 + z - 2*x]]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimal | multiplier | minimize x; [[1, x], [x, 2]] >= 0",
        "optimal | reductions | minimize x; [[0, x, 0], [x, y, 0], [0, 0, x + 1]] >= 0",
        "optimal | algebraic_reductions | minimize x + r; " + ROOT_TWO + "[[1, x], [x, r]] >= 0",
        "optimal | multiplier | minimize 3*x - 5*y + z; " + DENSE + " >= 0",
        "infeasible | reductions | [[x, 1], [1, 0]] >= 0; [[y, x], [x, 1]] >= 0",
        "infeasible | multiplier | [[1, x], [x, 1]] >= 0; x >= 2",
        "unbounded | origin | minimize -x - y; [[x, 1], [1, y]] >= 0",
        "unbounded | directions | maximize x; [[1, x], [x, y]] >= 0",
        "unbounded | directions | maximize x; " + ROOT_TWO + "[[r, x], [x, y]] >= 0",
        "unattained | exclusion | minimize x; [[x, 1], [1, y]] >= 0",
        "unattained | exclusion | minimize 3*x - 5*y + z; " + DENSE + " > 0",
        "optimal | multiplier | minimize 3*x - sqrt(2)*y + z; [[9 + x, y, z], [y, 7 - x, 2*z - y], [z, 2*z - y, 8 + y - z]] >= 0",
        "unattained | exclusion | maximize -x; " + ROOT_TWO + "[[x - r, 1], [1, y]] >= 0",
        "unattained | exclusion | minimize x; [[1, x, 7], [x, 3, 50], [7, 50, y]] >= 0",
      })
  void aVerdictFallsWithAnyPartOfItsWitness(String status, String part, String text) {
    Program program = ProgramReader.parse(text);
    JsonObject result = parse(SolutionJson.of(program, Solver.solve(program)));
    assertEquals(status, result.get("status").getAsString());
    assertTrue(result.getAsJsonObject("certificate").has(part), result.toString());
    assertFragile(program, result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimal | minimize x; [[1, x], [x, 2]] >= 0",
        "finite | maximize -x; [[x, 1], [1, y]] >= 0",
        "optimal | minimize x + r; " + ROOT_TWO + "[[1, x], [x, r]] >= 0",
      })
  void anEnclosureFallsWithAnyPartOfItsWitness(String status, String text) {
    Program program = ProgramReader.parse(text);
    SolverOptions options = SolverOptions.defaults();
    JsonObject result = parse(SolutionJson.of(program, Solver.enclose(program, options), options));
    assertEquals(status, result.get("status").getAsString());
    assertFragile(program, result);
    Rational shift = Rational.of(1, 1_000_000);
    assertRejected(
        program,
        result,
        copy ->
            copy.addProperty("lower", Rational.parse(copy.get("upper").getAsString()).toString()));
    assertRejected(
        program,
        result,
        copy ->
            copy.addProperty("upper", Rational.parse(copy.get("lower").getAsString()).toString()));
    assertRejected(
        program,
        result,
        copy ->
            copy.addProperty(
                "decimal",
                new BigDecimal(copy.get("decimal").getAsString())
                    .add(BigDecimal.valueOf(shift.doubleValue()))
                    .toString()));
    assertRejected(program, result, copy -> copy.remove("point"));
    assertRejected(program, result, copy -> copy.remove("lower"));
    assertRejected(
        program,
        result,
        copy -> copy.addProperty("status", status.equals("finite") ? "optimal" : "unattained"));
  }

  @Test
  void aWitnessOfTheClosureProvesNothingOfAStrictProgram() {
    Program closed = ProgramReader.parse("minimize x; [[1, x], [x, 2]] >= 0");
    Constraint strict =
        new Constraint(
            Constraint.Kind.MATRIX, closed.constraints().get(0).pencil(), List.of(), true, false);
    Program open =
        new Program(closed.variables(), closed.sense(), closed.objective(), List.of(strict));
    SolverOptions options = SolverOptions.defaults();
    assertInstanceOf(Solution.Unattained.class, Solver.solve(open));
    assertEquals(Verification.Outcome.PROVED, Verifier.verify(open, Solver.solve(open)).outcome());
    assertEquals(
        Verification.Outcome.REJECTED, Verifier.verify(open, Solver.solve(closed)).outcome());
    assertEquals(
        Verification.Outcome.REJECTED, Verifier.verify(closed, Solver.solve(open)).outcome());
    assertEquals(
        Verification.Outcome.REJECTED,
        Verifier.verify(open, Solver.enclose(closed, options), options).outcome());
  }

  @Test
  void aLongOptimumIsNotUnattainedForAStrictConstraintThatItKeeps() {
    Program program = ProgramReader.parse("minimize 3*x - 5*y + z; " + DENSE + " >= 0; x < 1000");
    Solution.Optimal optimal = assertInstanceOf(Solution.Optimal.class, Solver.solve(program));
    assertTrue(HighDegreeOptimumCheck.isLong(optimal.point()));
    Approach origin =
        new Approach(AlgebraicPoint.of(Collections.nCopies(3, Rational.ZERO)), List.of());
    Unattainment forged =
        new Unattainment(origin, optimal.point(), optimal.certificate().orElseThrow());
    Verification found =
        Verifier.verify(program, new Solution.Unattained(optimal.value(), 1, Optional.of(forged)));
    assertEquals(Verification.Outcome.REJECTED, found.outcome());
    assertTrue(
        found.findings().contains("the multiplier is 0 on every strict constraint"),
        found.toString());
  }

  private static void assertFragile(Program program, JsonObject result) {
    assertEquals(Verification.Outcome.PROVED, outcome(program, result));
    List<List<String>> vectors = new ArrayList<>();
    collect(result, List.of(), vectors);
    assertFalse(vectors.isEmpty());
    for (List<String> path : vectors) {
      if (!isIdle(result, path)) {
        assertRejected(program, result, copy -> spoil(at(copy, path).getAsJsonArray()));
      }
    }
    for (String key : result.getAsJsonObject("certificate").keySet()) {
      JsonElement part = result.getAsJsonObject("certificate").get(key);
      if (!(part.isJsonArray() && part.getAsJsonArray().isEmpty())) {
        assertRejected(program, result, copy -> copy.getAsJsonObject("certificate").remove(key));
      }
    }
    if (result.has("value")) {
      assertRejected(
          program,
          result,
          copy ->
              copy.add(
                  "value",
                  JsonParser.parseString(
                      "{\"minpoly\": [\"99\", \"1\"], \"interval\": [\"-99\", \"-99\"], \"decimal\": \"-99\"}")));
    }
  }

  /** Where the chain leaves no point at all, the last multiplier is 0 and has no part to play. */
  private static boolean isIdle(JsonObject result, List<String> path) {
    return path.contains("multiplier") && at(result, path).toString().matches("[\\[\\],\"0]*");
  }

  /** Finds the lists that hold a vector's entries. */
  private static void collect(JsonElement node, List<String> path, List<List<String>> vectors) {
    String last = path.isEmpty() ? "" : path.get(path.size() - 1);
    if (last.equals("coordinates")
        || (path.size() > 1 && path.get(path.size() - 2).equals("reductions"))) {
      vectors.add(path);
    } else if (node.isJsonObject() || node.isJsonArray()) {
      Collection<String> keys =
          node.isJsonObject()
              ? node.getAsJsonObject().keySet()
              : IntStream.range(0, node.getAsJsonArray().size()).mapToObj(String::valueOf).toList();
      for (String key : keys) {
        collect(
            at(node, List.of(key)), Stream.concat(path.stream(), Stream.of(key)).toList(), vectors);
      }
    }
  }

  /** Negates every entry, and moves it a little, so that 0 changes too. */
  private static void spoil(JsonArray entries) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).isJsonArray()) {
        spoil(entries.get(i).getAsJsonArray());
      } else {
        entries.set(
            i,
            new JsonPrimitive(
                Rational.parse(entries.get(i).getAsString())
                    .negate()
                    .subtract(Rational.of(7))
                    .toString()));
      }
    }
  }

  private static JsonElement at(JsonElement root, List<String> path) {
    JsonElement node = root;
    for (String key : path) {
      node =
          node.isJsonObject()
              ? node.getAsJsonObject().get(key)
              : node.getAsJsonArray().get(Integer.parseInt(key));
    }
    return node;
  }

  private static void assertRejected(
      Program program, JsonObject result, Consumer<JsonObject> damage) {
    JsonObject copy = result.deepCopy();
    damage.accept(copy);
    assertEquals(Verification.Outcome.REJECTED, outcome(program, copy), copy::toString);
  }

  private static Verification.Outcome outcome(Program program, JsonObject result) {
    InputStream in = new ByteArrayInputStream(result.toString().getBytes(StandardCharsets.UTF_8));
    return SolutionJson.verify(program, in, "result", SolverOptions.defaults()).outcome();
  }

  private static JsonObject parse(SolutionJson json) {
    return JsonParser.parseString(json.toString()).getAsJsonObject();
  }
}
