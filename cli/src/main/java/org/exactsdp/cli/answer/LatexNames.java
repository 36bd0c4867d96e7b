package org.exactsdp.cli.answer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names as LaTeX symbols. Those that would look alike, and all odd ones, are set as text. */
public final class LatexNames {
  private static final List<String> GREEK =
      List.of(
          ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho"
                  + " varsigma sigma tau upsilon phi chi psi omega varepsilon vartheta varrho varphi"
                  + " ell Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega")
              .split(" "));
  private static final Pattern INDEXED =
      Pattern.compile("([A-Za-z]+|[\u03b1-\u03c9])(_?\\d+(?:_\\d+)*|\\[[\\d,]+]|\\([\\d,]+\\))?");

  /** The letters of Latin Extended-A that pdflatex stops at. */
  private static final String NOT_IN_T1 = "\u0126\u0127\u0138\u013f\u0140\u0149\u0166\u0167\u017f";

  private LatexNames() {}

  /** Returns a different symbol for each name, and none of those that are taken. */
  public static List<String> of(List<String> names, Set<String> taken) {
    Map<String, Integer> uses = new HashMap<>();
    names.forEach(name -> uses.merge(symbol(name), 1, Integer::sum));
    return names.stream()
        .map(
            name ->
                uses.getOrDefault(symbol(name), 0) > 1 || taken.contains(symbol(name))
                    ? text(name)
                    : symbol(name))
        .toList();
  }

  private static String symbol(String name) {
    Matcher parts = INDEXED.matcher(name);
    if (!parts.matches()) {
      return text(name);
    }
    String stem =
        parts.group(1).charAt(0) > 127
            ? GREEK.get(parts.group(1).charAt(0) - '\u03b1')
            : parts.group(1);
    if (stem.equals("-") || (stem.length() > 1 && !GREEK.contains(stem))) {
      return text(name);
    }
    String index =
        parts.group(2) == null
            ? ""
            : "_{" + parts.group(2).replaceAll("^_|[\\[\\]()]", "").replace('_', ',') + "}";
    return (stem.length() > 1 ? "\\" : "") + stem + index;
  }

  private static String text(String name) {
    StringBuilder out = new StringBuilder("\\text{");
    name.codePoints()
        .forEach(
            c ->
                out.append(
                    switch (c) {
                      case '\\' -> "\\textbackslash{}";
                      case '^' -> "\\textasciicircum{}";
                      case '~' -> "\\textasciitilde{}";
                      case '_', '#', '$', '%', '&', '{', '}' -> "\\" + (char) c;
                      default -> letter(c);
                    }));
    return out.append('}').toString();
  }

  /** pdfLaTeX knows the Latin letters, and the Greek ones only as symbols. */
  private static String letter(int c) {
    if (c >= '\u03b1' && c <= '\u03c9' && c != '\u03bf') {
      return "$\\" + GREEK.get(c - '\u03b1') + "$";
    }
    return c < 0x180 && !Character.isISOControl(c) && NOT_IN_T1.indexOf(c) < 0
        ? Character.toString(c)
        : String.format(Locale.ROOT, "[U+%04X]", c);
  }
}
