package org.exactsdp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyCommandTest {
  private static final String ELLIPSE = "../examples/ellipse.lmi";

  private static JsonObject solve(String file) {
    return JsonParser.parseString(Invocation.of("solve", file, "--json").out()).getAsJsonObject();
  }

  private static int verify(String file, Object result) {
    return Invocation.withInput(result.toString(), "verify", file, "-").status();
  }

  @ParameterizedTest
  @ValueSource(strings = {ELLIPSE, "../examples/cubic.lmi"})
  void aChangeToAnyEntryOfACertifiedOptimumIsRejected(String file) {
    JsonObject result = solve(file);
    assertEquals(0, verify(file, result));
    // The seed and the dialect claim nothing, and another format is bad input.
    result.remove("seed");
    result.remove("dialect");
    result.remove("format");
    List<String> tried = new ArrayList<>();
    tamper(
        result,
        "",
        path -> {
          tried.add(path);
          assertEquals(1, verify(file, result), path + " in " + result);
        });
    assertTrue(tried.size() > 20, tried.toString());
  }

  /** Changes each leaf in turn, and puts it back after the check. */
  private static void tamper(JsonElement node, String path, Consumer<String> check) {
    if (node instanceof JsonObject object) {
      for (String key : List.copyOf(object.keySet())) {
        visit(object.get(key), path + "." + key, value -> object.add(key, value), check);
      }
    } else if (node instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        int place = i;
        visit(array.get(i), path + "." + i, value -> array.set(place, value), check);
      }
    }
  }

  private static void visit(
      JsonElement node, String path, Consumer<JsonElement> replace, Consumer<String> check) {
    if (!node.isJsonPrimitive()) {
      tamper(node, path, check);
      return;
    }
    replace.accept(new JsonPrimitive(falsified(path, node.getAsString())));
    check.accept(path);
    replace.accept(node);
  }

  private static String falsified(String path, String text) {
    if (path.contains("interval")) {
      // An end may move a little and still isolate the root, but not past the other end.
      return (path.endsWith("0") ? "1" : "-1") + "0".repeat(50);
    }
    if (path.contains("decimal")) {
      return new BigDecimal(text).add(new BigDecimal(text).ulp()).toString();
    }
    return switch (path) {
      case ".status" -> "unattained";
      case ".proof" -> "probabilistic";
      default ->
          path.contains("variables")
              ? text + "2"
              : new BigInteger(text).add(BigInteger.ONE).toString();
    };
  }

  @Test
  void anIntervalAroundTheOtherRootIsRejected() {
    JsonObject result = solve(ELLIPSE);
    JsonObject value = result.getAsJsonObject("value");
    value.add("interval", JsonParser.parseString("[\"-3\", \"-2\"]"));
    value.addProperty("decimal", "-2.449");
    assertEquals(1, verify(ELLIPSE, result));
  }

  @ParameterizedTest
  @ValueSource(strings = {ELLIPSE, "../examples/infeasible.lmi", "../examples/unbounded.lmi"})
  void withoutItsCertificateAResultIsUnprovedAndCannotSayCertified(String file) {
    JsonObject result = solve(file);
    result.remove("certificate");
    assertEquals(1, verify(file, result));
    result.addProperty("proof", "probabilistic");
    assertEquals(5, verify(file, result));
  }

  @Test
  void aCertificateOfAnotherProgramIsRejected() {
    assertEquals(1, verify(ELLIPSE, solve("../examples/infeasible.lmi")));
    assertEquals(1, verify(ELLIPSE, solve("../examples/unbounded.lmi")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{\"status\": \"optimal\"",
        "{\"status\": \"infeasible\", \"format\": 99}",
        "{\"status\": \"optimal\", \"status\": \"infeasible\", \"proof\": \"probabilistic\"}"
      })
  void whatIsNotAResultIsBadInput(String text) {
    assertEquals(2, verify(ELLIPSE, text));
  }
}
