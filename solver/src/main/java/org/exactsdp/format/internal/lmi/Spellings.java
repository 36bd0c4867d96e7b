package org.exactsdp.format.internal.lmi;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Other systems' ways to write our symbols. */
final class Spellings {
  /** Pairs of a spelling and its meaning, where no spelling comes after one of its prefixes. */
  private static final String[] SYMBOLS =
      ("\\[GreaterEqual] >= \\[LessEqual] <= \\[VectorGreaterEqual] >= \\[SucceedsEqual] >="
              + " \\[Equal] == >= >= => >= <= <= =< <= >> >= << <= == == != != ~= != <> != := :="
              + " ** ^ .* * ./ / // / && , \\\\ \\\\ \u2265 >= \u2267 >= \u2a7e >= \u2ab0 >= \u227d >="
              + " \u2264 <= \u2266 <= \u2a7d <= \u2aaf <= \u227c <= \u227b > \u227a < \u2260 != \u00b7 *"
              + " \u22c5 * \u00d7 * \u2217 * \u2219 * \u2062 * \u00f7 / \u2044 / \u2215 /")
          .split(" ");

  private Spellings() {}

  /** Returns the spelling that starts here and its meaning, or nothing. */
  static List<String> symbolAt(String text, int position) {
    char first = text.charAt(position);
    for (int i = 0; i < SYMBOLS.length; i += 2) {
      if (SYMBOLS[i].charAt(0) == first && text.startsWith(SYMBOLS[i], position)) {
        return List.of(SYMBOLS[i], SYMBOLS[i + 1]);
      }
    }
    return List.of();
  }

  /**
   * Returns the symbol for a LaTeX command: empty if it only sets type, null if it is no symbol.
   */
  static @Nullable String latex(String command) {
    return switch (command) {
      case "succeq", "succcurlyeq", "geq", "ge", "geqslant" -> ">=";
      case "preceq", "preccurlyeq", "leq", "le", "leqslant" -> "<=";
      case "succ", "gt" -> ">";
      case "prec", "lt" -> "<";
      case "neq", "ne" -> "!=";
      case "cdot", "times" -> "*";
      case "frac", "tfrac", "dfrac" -> Token.FRACTION;
      case "left", "right", "quad", "qquad", "displaystyle", ",", ";", "!", " ", ":", "[", "]" ->
          "";
      default -> null;
    };
  }

  /** Tells whether a LaTeX command can name a variable. */
  static boolean isGreek(String command) {
    return (" alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi"
            + " pi rho sigma tau phi varphi chi psi omega ")
        .contains(" " + command.toLowerCase(Locale.ROOT) + " ");
  }

  static boolean isSubscript(int c) {
    return c >= '\u2080' && c <= '\u2089';
  }

  static boolean isSuperscript(int c) {
    return "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207b".indexOf(c) >= 0;
  }

  /** Tells whether a character is a whole fraction, such as one half. */
  static boolean isFraction(int c) {
    return (c >= '\u00bc' && c <= '\u00be') || (c >= '\u2150' && c <= '\u215e');
  }

  /** Turns italic letters, raised and lowered digits and fractions into their plain forms. */
  static String plain(String typeset) {
    for (int i = 0; i < typeset.length(); i++) {
      if (typeset.charAt(i) > 127) {
        return Normalizer.normalize(typeset, Normalizer.Form.NFKC)
            .replace('\u2044', '/')
            .replace('\u2212', '-');
      }
    }
    return typeset;
  }
}
