package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.exactsdp.SolverOptions;
import org.exactsdp.SumOfSquares;
import org.exactsdp.Verification;
import org.exactsdp.Verification.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SquaresJsonTest {
  private static final SolverOptions OPTIONS = SolverOptions.defaults().withThreads(1);
  private static final String MOTZKIN = "x^4*y^2 + x^2*y^4 - 3*x^2*y^2 + 1";
  private static final String CUBE = "x^2 == 1, y^2 == 1, z^2 == 1";

  private static final Map<String, SumOfSquares> QUESTIONS =
      Map.of(
          "cubic", SumOfSquares.of("x*(1 - x)").on("0 <= x <= 1"),
          "negative", SumOfSquares.of("x - x^2").on("x >= 0"),
          "order", SumOfSquares.of("x*(1 - x)").on("0 <= x <= 1").withOrder(1),
          "motzkin", SumOfSquares.of(MOTZKIN),
          "bound-minimum", SumOfSquares.of("x + y").on("x^2 + y^2 == 1"),
          "bound-relaxed", SumOfSquares.of("x*y + y*z + z*x").on(CUBE));
  private static final Map<String, String> SAVED = new HashMap<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      value = {
        "cubic | terms.0.weight | '1000' | do not add up",
        "cubic | terms.0.weight | '-1' | negative",
        "cubic | terms.0.weight | 'x' | not a number",
        "cubic | terms.0.square | '7' | do not add up",
        "cubic | terms.0.square | 'w' | cannot be read",
        "cubic | terms.0.square | 'x^3' | degree above 4",
        "cubic | terms.0.factor | '-x' | no constraint",
        "cubic | terms | [] | do not add up",
        "cubic | terms | | has no terms",
        "cubic | order | 1 | degree above 2",
        "cubic | order | | names no order",
        "cubic | variables | ['y'] | variables",
        "cubic | status | 'not-sos' | contradicts",
        "cubic | status | 'solved' | names no verdict",
        "cubic | proof | 'probabilistic' | proof",
        "negative | point.coordinates | [['-2']] | not in the set",
        "negative | point.coordinates | [['0']] | not negative",
        "negative | point.q0 | ['0'] | denominator 0",
        "negative | point.decimal | ['77'] | rounds to",
        "order | order | 2 | Gram matrices",
        "order | order | 0 | least that fits",
        "order | status | 'unbounded' | not the status",
        "order | gram.certificate | | proof",
        "motzkin | order | 3 | give its constraints",
        "motzkin | status | 'sos' | contradicts",
        "bound-minimum | value.minpoly | ['-4', '0', '1'] | reducible",
        "bound-minimum | value.interval | ['1', '2'] | not the value",
        "bound-minimum | value.decimal | '-1.5' | rounds to",
        "bound-minimum | field.interval | ['-9', '9'] | 2 roots",
        "bound-minimum | field.minpoly | ['-1', '0', '1'] | reducible",
        "bound-minimum | field.name | 'x' | name of a variable",
        "bound-minimum | field.decimal | '77' | rounds to",
        "bound-minimum | field | | cannot be read",
        "bound-minimum | bound | '-2' | do not add up",
        "bound-minimum | multiples.0.multiplier | '1' | do not add up",
        "bound-minimum | multiples.0.multiplier | 'x' | degree above 2",
        "bound-minimum | multiples.0.factor | 'x^2 - 1' | no constraint",
        "bound-minimum | point.coordinates | [['0'], ['0']] | not in the set",
        "bound-minimum | point | {q: ['0', '1'], q0: ['1'], coordinates: [['0'], ['-1']], interval: ['0', '0']} | not the value",
        "bound-relaxed | gram.value | {minpoly: ['1', '1'], interval: ['-1', '-1'], decimal: '-1'} | Gram matrices",
        "bound-relaxed | gram.value.decimal | '-1.4' | rounds to",
        "bound-relaxed | gram.certificate.multiplier.q0 | ['77'] | Gram matrices",
        "bound-relaxed | gram.certificate | | proof",
      })
  void eachDamagedPartIsRejected(String name, String path, String replacement, String finding) {
    JsonObject result = saved(name);
    assertEquals(Outcome.PROVED, verify(name, result).outcome());
    replace(result, path, replacement);
    Verification damaged = verify(name, result);
    assertEquals(Outcome.REJECTED, damaged.outcome());
    String last = damaged.findings().get(damaged.findings().size() - 1);
    assertTrue(last.contains(finding), last);
  }

  @ParameterizedTest
  @CsvSource({"motzkin, gram", "order, gram", "bound-relaxed, gram", "bound-minimum, point"})
  void withoutItsWitnessAVerdictIsUnproved(String name, String witness) {
    JsonObject result = saved(name);
    assertNotNull(result.remove(witness));
    assertEquals(Outcome.UNPROVED, verify(name, result).outcome());
  }

  @Test
  void aValueMustBeThatOfTheGramMatricesEvenWithoutAnIdentity() {
    JsonObject result = saved("bound-relaxed");
    List.of("terms", "multiples", "bound").forEach(result::remove);
    assertEquals(Outcome.PROVED, verify("bound-relaxed", result).outcome());
    replace(result, "value", "{minpoly: ['1', '1'], interval: ['-1', '-1'], decimal: '-1'}");
    assertEquals(Outcome.REJECTED, verify("bound-relaxed", result).outcome());
  }

  @Test
  void aWitnessDoesNotServeAnotherPolynomial() {
    SumOfSquares square = SumOfSquares.of(MOTZKIN.replace("- 3", "+ 3"));
    assertEquals(Outcome.REJECTED, verify(square, saved("motzkin").toString()).outcome());
  }

  @ParameterizedTest
  @CsvSource({
    "released-rational, x^2 - x*y + y^2, PROVED",
    "released-rational, x^2 + x*y + y^2, REJECTED",
    "released-negative, x^2 - 3*x*y + y^2, PROVED",
    "released-negative, x^2 - x*y + y^2, REJECTED",
    "released-odd, x^3, PROVED",
    "released-bound, x^4 - 2*x, UNPROVED",
    "released-bound, x^4 - 3*x, REJECTED",
    "released-motzkin, " + MOTZKIN + ", UNPROVED"
  })
  void storedResultsAreCheckedAsFarAsTheirWitnessesGo(String file, String f, Outcome outcome)
      throws IOException {
    try (InputStream in = SquaresJsonTest.class.getResourceAsStream("/sos/" + file + ".json")) {
      assertEquals(outcome, SquaresJson.verify(SumOfSquares.of(f), in, file, OPTIONS).outcome());
    }
  }

  private static JsonObject saved(String name) {
    SumOfSquares question = QUESTIONS.get(name);
    String json =
        SAVED.computeIfAbsent(
            name,
            key ->
                SquaresJson.write(
                    name.startsWith("bound")
                        ? question.lowerBound(OPTIONS)
                        : question.decompose(OPTIONS),
                    30,
                    OPTIONS));
    return JsonParser.parseString(json).getAsJsonObject();
  }

  /** Sets the member at a dotted path, or removes it. */
  private static void replace(JsonObject result, String path, String replacement) {
    List<String> steps = List.of(path.split("\\.", -1));
    JsonElement node = result;
    for (String step : steps.subList(0, steps.size() - 1)) {
      node =
          node.isJsonArray()
              ? node.getAsJsonArray().get(Integer.parseInt(step))
              : node.getAsJsonObject().get(step);
    }
    String key = steps.get(steps.size() - 1);
    if (replacement == null) {
      assertNotNull(node.getAsJsonObject().remove(key));
    } else {
      node.getAsJsonObject().add(key, JsonParser.parseString(replacement));
    }
  }

  private static Verification verify(String name, JsonObject result) {
    return verify(QUESTIONS.get(name), result.toString());
  }

  private static Verification verify(SumOfSquares question, String json) {
    SumOfSquares anyOrder =
        new SumOfSquares(question.polynomial(), question.constraints(), OptionalInt.empty());
    InputStream in = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    return SquaresJson.verify(anyOrder, in, "result", OPTIONS);
  }
}
