package org.exactsdp.cli.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.exactsdp.cli.console.ResourceOptions;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ServeCommandTest {
  private static final String SMALL = "{'id': 'last', 'command': 'solve', 'text': 'min x; x >= 2'}";

  /** Single quotes stand for double ones. */
  private static List<JsonObject> serve(String... requests) {
    return serve(String.join("\n", requests).replace('\'', '"').getBytes(UTF_8));
  }

  private static List<JsonObject> serve(byte[] requests) {
    InputStream in = System.in;
    PrintStream out = System.out;
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    try {
      System.setIn(new ByteArrayInputStream(requests));
      System.setOut(new PrintStream(replies, true, UTF_8));
      assertEquals(0, new CommandLine(new ServeCommand()).execute());
    } finally {
      System.setIn(in);
      System.setOut(out);
    }
    return replies.toString(UTF_8).lines().map(ServeCommandTest::object).toList();
  }

  private static JsonObject object(String line) {
    return JsonParser.parseString(line).getAsJsonObject();
  }

  private static String at(JsonObject reply, String... path) {
    JsonElement element = reply;
    for (String key : path) {
      element = element.getAsJsonObject().get(key);
      assertTrue(element != null, reply + " lacks " + key);
    }
    return element.toString().replace("\"", "");
  }

  @Test
  void eachRequestGetsOneLineWithItsIdAndItsOwnOptions() {
    List<JsonObject> replies =
        serve(
            "\ufeff{'id': [1.50], 'command': 'solve', 'text': 'min x\\n[x 1; 1 x - 1] ⪰ 0',"
                + " 'options': ['--digits', 5]}\r",
            "  ",
            "{'command': 'enclose', 'text': 'max x; x <= 3'}",
            "{'command': 'sos', 'text': '-2*x + x^2', 'options': ['--lower-bound']}",
            "{'command': 'solve', 'text': 'max x; x <= 3', 'options': ['--format=plain']}");
    assertEquals(4, replies.size());
    assertEquals("[1.50]", at(replies.get(0), "id"));
    assertEquals("1.6180", at(replies.get(0), "result", "value", "decimal"));
    assertEquals("optimal", at(replies.get(1), "result", "status"));
    assertEquals("[1,1]", at(replies.get(2), "result", "value", "minpoly"));
    assertTrue(at(replies.get(3), "output").startsWith("optimal"));
  }

  @Test
  void badRequestsAreRefusedOneByOne() {
    String solve = "{'command': 'solve', 'text': 'min x; x >= a', ";
    String[][] cases = {
      {"min x", "not one line of JSON"},
      {"{'command': 'solve'", "not one line of JSON"},
      {SMALL + SMALL, "not one line of JSON"},
      {"[".repeat(100), "not one line of JSON"},
      {"[1]", "not a JSON object"},
      {"{}", "lacks the field command"},
      {"{'command': 'serve'}", "not one of solve"},
      {"{'command': 'solve'}", "none of text"},
      {"{'command': 'solve', 'text': 'min x; x >='}", "line 1"},
      {"{'command': 'solve', 'file': '-'}", "./-"},
      {"{'command': 'verify', 'text': 'min x; x >= 1', 'options': ['-']}", "standard input"},
      {solve + "'text': ''}", "'text' is repeated"},
      {solve + "'program': {}}", "more than one"},
      {solve + "'option': []}", "unknown field 'option'"},
      {solve + "'options': '--json'}", "options is not a list"},
      {solve + "'options': ['--digit']}", "--digit"},
      {solve + "'values': {'a': '1; x >= 5'}}", "values.a is '1; x >= 5'"},
      {solve + "'values': {'a': null}}", "null for 'a'"},
      {solve + "'values': {'a': '1/0'}}", "values.a is '1/0'"},
      {solve + "'values': {'a': 1e999999999}}", "values.a is"},
      {solve + "'values': {'a': [[1, 2], [3]]}}", "different lengths"},
      {solve + "'values': {'a': {'rows': 1, 'columns': 1, 'entries': [[1, 0, 1]]}}}", "0 to 0"},
      {
        "{'command': 'coordinates', 'digits': 3, 'vector': {'q': [-2, 0, 1], 'q0': [-2, 0, 1],"
            + " 'coordinates': [[1]], 'interval': [1, 2]}}",
        "denominator 0"
      }
    };
    for (String[] bad : cases) {
      List<JsonObject> replies = serve(bad[0], SMALL);
      assertEquals("2", at(replies.get(0), "exit"), bad[0]);
      assertTrue(at(replies.get(0), "message").contains(bad[1]), replies.get(0).toString());
      assertEquals("[-2,1]", at(replies.get(1), "result", "value", "minpoly"));
    }
    byte[] latin = ("{'id': 'é'}\n" + SMALL).replace('\'', '"').getBytes(ISO_8859_1);
    assertEquals(List.of("2", "0"), serve(latin).stream().map(r -> at(r, "exit")).toList());
  }

  @Test
  void resultsVerifyAgainstTheirOwnProgramOnly() {
    String result = serve(SMALL).get(0).get("result").toString();
    List<JsonObject> replies =
        serve(
            "{'command': 'verify', 'text': 'min x; x >= 2', 'result': " + result + "}",
            "{'command': 'verify', 'text': 'min x; x >= 1', 'result': " + result + "}");
    assertEquals(List.of("0", "1"), replies.stream().map(r -> at(r, "exit")).toList());
  }

  @Test
  void coordinatesGetTheirOwnPolynomialsAndDigits() {
    // With t^4 = 2 these are t^2/2, 3 and 1/t.
    String request =
        "{'command': 'coordinates', 'vector': {'q': [-2, 0, 0, 0, 1], 'q0': [0, 2],"
            + " 'coordinates': [[0, 0, 0, 1], [0, 6], [2]], 'interval': [1, 2]}";
    List<JsonObject> replies = serve(request + "}", request + ", 'digits': 4}");
    assertEquals(
        List.of("[-1,0,2]", "[-3,1]", "[-1,0,0,0,2]"),
        replies.get(0).getAsJsonObject("result").getAsJsonArray("numbers").asList().stream()
            .map(number -> at(number.getAsJsonObject(), "minpoly"))
            .toList());
    assertEquals("[0.7071,3.000,0.8409]", at(replies.get(1), "result", "decimal"));
  }

  @Test
  void commandThatNeverPollsIsLeftBehindAndWritesIntoNoOtherReply() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    Semaphore printed = new Semaphore(0);
    try (CommandHost host = new CommandHost()) {
      Reply stuck =
          host.run(
              () ->
                  () -> {
                    CommandLine.populateCommand(new ResourceOptions(), "--time-limit=0.001")
                        .startClock();
                    release.acquireUninterruptibly();
                    System.out.println("late");
                    printed.release();
                    return 0;
                  });
      assertEquals(3, stuck.exit());
      assertTrue(stuck.abandoned());
      Reply next =
          host.run(
              () ->
                  () -> {
                    release.release();
                    printed.acquireUninterruptibly();
                    System.out.print("own");
                    return 0;
                  });
      assertEquals("own", next.output());
      assertFalse(next.abandoned());
    }
  }

  @Test
  void boundsThatAreWrittenAfterTheGraceAreKept() throws InterruptedException {
    try (CommandHost host = new CommandHost()) {
      Reply late =
          host.run(
              () ->
                  () -> {
                    CommandLine.populateCommand(new ResourceOptions(), "--time-limit=0.001")
                        .startClock();
                    while (!Thread.interrupted()) {
                      LockSupport.park();
                    }
                    System.out.print("{}");
                    return 3;
                  });
      // On a busy machine the thread may not have ended in time, and the reply then says so.
      assertEquals(late.abandoned() ? "" : "{}", late.output());
    }
  }
}
