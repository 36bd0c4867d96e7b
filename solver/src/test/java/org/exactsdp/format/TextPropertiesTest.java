package org.exactsdp.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exactsdp.LimitException;
import org.exactsdp.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What holds for any text, tried on those of the other tests. */
class TextPropertiesTest {
  /** Comments that hold the marks of dialects, and what starts or ends other comments. */
  private static final List<String> COMMENTS =
      List.of(
          "",
          "  ",
          "# cvx_begin sdp",
          "% import numpy as np",
          "#= using LinearAlgebra =#",
          "#=-=-= loads =-=-=#",
          "# x ⪰ 0, \\succeq, {{1}}",
          "% optimize(F) (* /*",
          "%{\nA = Matrix(QQ, 2); sdpvar\n%}",
          "# it's \"so\" ...");

  private static final Pattern WORD = Pattern.compile("(?s)\\w+|[<>=:]=|.");
  private static final List<String> TEXTS = new ArrayList<>();

  @BeforeAll
  static void collectTexts() throws IOException {
    PastedTextTest.samePrograms().forEach(pair -> TEXTS.add((String) pair.get()[0]));
    DialectTableTest.cases().stream()
        .filter(parts -> !parts[3].equals("refused"))
        .forEach(parts -> TEXTS.add(parts[2]));
  }

  private static Reading read(String text) {
    return ProgramReader.parse(text, "text", note -> {}, ReadingOptions.defaults());
  }

  @Test
  void aCommentOrABlankLineChangesNeitherTheDialectNorTheProgram() {
    Random random = new Random(1);
    for (String text : TEXTS) {
      // A new line inside a comment, or after dots, is not a line of its own.
      boolean anywhere = !text.matches("(?s).*([#%]|\\(\\*|\"\"\"|\\.\\.\\.).*");
      Reading expected = read(text);
      for (String comment : COMMENTS) {
        int at = anywhere ? text.lastIndexOf('\n', random.nextInt(text.length())) + 1 : 0;
        String changed =
            text.substring(0, at) + comment + "\n" + text.substring(at) + "\n" + comment;
        assertEquals(expected.dialect(), read(changed).dialect(), changed);
        assertEquals(expected.program(), read(changed).program(), changed);
      }
    }
  }

  @Test
  void aRenamingChangesOnlyTheNames() {
    for (String text : TEXTS) {
      String renamed =
          text.replaceAll("(?<![\\\\\\p{L}])x(?![a-zA-Z])", "xi")
              .replaceAll("(?<![\\\\\\p{L}])([AP])(?![a-zA-Z])", "$1x");
      Program before = read(text).program();
      Program after = read(renamed).program();
      assertEquals(before.objective(), after.objective(), renamed);
      assertEquals(before.constraints(), after.constraints(), renamed);
    }
  }

  @Test
  void anySpliceOfTwoTextsGivesAProgramOrOneLineOfMessage() {
    int rounds = Integer.getInteger("exactsdp.fuzz", 2000);
    int programs = 0;
    List<String> crashes = new ArrayList<>();
    for (int seed = 0; seed < rounds; seed++) {
      Random random = new Random(seed * 7919L);
      List<String> words = words(random);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        List<String> other = words(random);
        int from = random.nextInt(other.size());
        int at = random.nextInt(words.size() + 1);
        words.subList(at, Math.min(words.size(), at + random.nextInt(4))).clear();
        words.addAll(at, other.subList(from, Math.min(other.size(), from + random.nextInt(6))));
      }
      String text = String.join("", words);
      Dialect stated = List.of(Dialect.values()).get(random.nextInt(Dialect.values().length));
      try {
        ProgramReader.parse(
            text,
            "text",
            note -> {},
            seed % 4 == 0
                ? ReadingOptions.defaults().withDialect(stated)
                : ReadingOptions.defaults());
        programs++;
      } catch (InputException | LimitException refusal) {
        assertTrue(
            refusal.getMessage().matches("text\\P{Cc}{10,500}"), "seed " + seed + ": " + refusal);
      } catch (RuntimeException crash) {
        crashes.add(
            "seed "
                + seed
                + ": "
                + text.replace('\n', '¶')
                + ": "
                + crash
                + " at "
                + List.of(crash.getStackTrace()));
      }
    }
    assertTrue(crashes.isEmpty(), String.join("\n", crashes));
    assertTrue(programs > rounds / 50, "some splices should be programs");
  }

  private static List<String> words(Random random) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(TEXTS.get(random.nextInt(TEXTS.size()))); word.find(); ) {
      words.add(word.group());
    }
    return words;
  }
}
