package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.Interpretation;
import org.exactsdp.SumOfSquares;
import org.exactsdp.UnknownPolynomial;
import org.exactsdp.cli.console.Attachments;
import org.exactsdp.cli.console.InputFile;
import org.exactsdp.cli.console.ProgramInput;

/**
 * What a question was read from.
 *
 * @param markdown the text, and how it was read
 * @param meaning what the program's variables and value stand for
 */
record Origin(String markdown, Interpretation meaning) {
  private static final int LONGEST_QUOTE = 100_000;

  static Origin ofProgram(InputFile source, ProgramInput.Checked checked) {
    List<String> parts = new ArrayList<>();
    parts.add(
        source.isText() && source.text().length() <= LONGEST_QUOTE
            ? quoted("`program.json` was read from this text:", List.of(source.text()))
            : "`program.json` was read from a file that is too long to quote, or is not a text.");
    if (!Attachments.values().isEmpty()) {
      parts.add("Some of its names were given values by the caller. They are in `program.json`.");
    }
    if (!checked.caveat().isEmpty()) {
      List<String> changes = new ArrayList<>(List.of(checked.caveat()));
      checked
          .choices()
          .snap()
          .replacements()
          .forEach((a, b) -> changes.add(a + " is read as " + b));
      parts.add(quoted("The claim is:", changes));
    }
    Interpretation meaning = checked.reading().interpretation();
    List<String> polynomials = new ArrayList<>();
    meaning
        .polynomials()
        .forEach(p -> polynomials.addAll(entries(p, checked.reading().program().variables())));
    if (!polynomials.isEmpty()) {
      parts.add(quoted("The coefficients of its unknown polynomials are variables:", polynomials));
    }
    return new Origin(String.join("\n\n", parts), meaning);
  }

  static Origin ofQuestion(SumOfSquares asked) {
    String markdown =
        quoted("The polynomial f was read from this text:", List.of(asked.polynomial()));
    if (!asked.constraints().isEmpty()) {
      markdown += "\n\n" + quoted("The set is where:", asked.constraints());
    }
    return new Origin(markdown, Interpretation.NONE);
  }

  private static List<String> entries(UnknownPolynomial p, List<String> variables) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < p.places().size(); i++) {
      for (int j = 0; j < p.places().get(i).size(); j++) {
        List<Integer> places = p.places().get(i).get(j);
        boolean scalar = p.places().size() == 1 && p.places().get(i).size() == 1;
        String name = p.name() + (scalar ? "" : "(" + (i + 1) + "," + (j + 1) + ")");
        lines.add(
            IntStream.range(0, places.size())
                .mapToObj(
                    k ->
                        variables.get(places.get(k))
                            + ("*" + p.monomials().get(k)).replaceFirst("^\\*1$", ""))
                .collect(Collectors.joining(" + ", name + " = ", "")));
      }
    }
    return lines;
  }

  /** Returns a sentence and a block, which no text can end early. */
  private static String quoted(String sentence, List<String> lines) {
    String text = String.join("\n", lines).stripTrailing();
    int longest =
        Pattern.compile("`+")
            .matcher(text)
            .results()
            .mapToInt(run -> run.group().length())
            .max()
            .orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return sentence + "\n\n" + fence + "\n" + text + "\n" + fence;
  }
}
