package org.exactsdp.format.internal.lexer;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.exactsdp.format.internal.text.Source;

/** Other systems' ways to write our symbols. */
public final class Spellings {
  static final String ELLIPSIS =
      "dots do not stand for the terms between; write them out, or use a loop or sum(x(i) for i = 1:5)";

  /** Pairs of a spelling and its meaning, where no spelling comes after one of its prefixes. */
  private static final String[] SYMBOLS =
      ("\\[GreaterEqual] >= \\[LessEqual] <= \\[VectorGreaterEqual] .>= \\[SucceedsEqual] >>"
              + " \\[VectorLessEqual] .<= \\[PrecedesEqual] << \\[Equal] == \\[Transpose] .'"
              + " >= >= => >= <= <= =< <= >> >> << << == == != != ~= != <> != := := += += -= -="
              + " ** ** .* .* ./ ./ .^ .^ .' .' .+ + .- - .>= .>= .<= .<= .== == .> .> .< .< .. .."
              + " // // && && || || ^%T .' ^%H ' ^* ' ^{*} ' \u1d40 .' \u1d34 ' \u2020 '"
              + " \u2265 \\ge \u2267 \\ge \u2a7e \\ge \u2ab0 >> \u227d >> \u2264 \\le \u2266 \\le \u2a7d \\le"
              + " \u2aaf << \u227c << \u227b \\succ \u227a \\prec \u2260 != \u2254 := \u00b7 * \u22c5 *"
              + " \u00d7 * \u2217 * \u22c6 * \u2219 * \u2062 * \u00f7 / \u2044 / \u2215 /"
              + " \u2297 \\otimes \u2022 \\bullet \u27e8 \\langle \u27e9 \\rangle \u2016 ||"
              + " \u221a \\sqrt")
          .split(" ");

  private static final String LOWERED_LETTERS = "\u1d62\u2c7c\u2096\u2097\u2098\u2099";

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

  /** Tells whether a name is that of a Greek letter in LaTeX. */
  public static boolean isGreek(String name) {
    return (" alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu"
            + " nu xi pi rho varrho sigma tau upsilon phi varphi chi psi omega ")
        .contains(" " + name.toLowerCase(Locale.ROOT) + " ");
  }

  /** Returns where the ", ...," of a list such as 1, ..., n ends, or 0 if none starts here. */
  static int listDotsEnd(String text, int comma) {
    int start = comma + (text.startsWith(", ", comma) ? 2 : 1);
    if (start < text.length() && ".\\\u2026".indexOf(text.charAt(start)) >= 0) {
      for (String dots : List.of("...", ". . .", "\u2026", "\\dots", "\\ldots", "\\cdots")) {
        int end = start + dots.length() + (text.startsWith(" ", start + dots.length()) ? 1 : 0);
        if (text.startsWith(dots, start) && text.startsWith(",", end)) {
          return end + 1;
        }
      }
    }
    return 0;
  }

  /** Returns the font of a mathematical letter; italic counts as the usual one. */
  static String font(int letter) {
    if (letter < 0x2100 || (letter > 0x214f && letter < 0x1d400)) {
      return "";
    }
    String name = String.valueOf(Character.getName(letter));
    return Stream.of("SCRIPT", "FRAKTUR", "BLACK-LETTER", "DOUBLE-STRUCK", "SANS-SERIF", "BOLD")
        .filter(name::contains)
        .findFirst()
        .orElse("");
  }

  static boolean isLoweredDigit(int c) {
    return c >= '\u2080' && c <= '\u2089';
  }

  static boolean isSuperscript(int c) {
    return "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207b".indexOf(c) >= 0;
  }

  /** Tells whether a character is a whole fraction, such as one half. */
  static boolean isFraction(int c) {
    return (c >= '\u00bc' && c <= '\u00be') || (c >= '\u2150' && c <= '\u215e');
  }

  static boolean continuesName(int c) {
    return c < 128
        ? c == '_' || Character.isLetterOrDigit(c)
        : (Character.isLetterOrDigit(c) && Character.getType(c) != Character.MODIFIER_LETTER)
            || LOWERED_LETTERS.indexOf(c) >= 0
            || isLoweredDigit(c)
            || Character.getType(c) == Character.NON_SPACING_MARK;
  }

  /** Turns italic letters, raised and lowered digits and fractions into their plain forms. */
  static String plain(String typeset) {
    for (int i = 0; i < typeset.length(); i++) {
      if (typeset.charAt(i) > 127) {
        String joined = typeset.replaceFirst("(?=[" + LOWERED_LETTERS + "])", "_");
        return Normalizer.normalize(joined, Normalizer.Form.NFKC)
            .replace('\u2044', '/')
            .replace('\u2212', '-');
      }
    }
    return typeset;
  }

  /** Says why a character is refused. */
  static String refusal(int c) {
    return switch (c) {
      case '\u2026', '\u22ef', '\u22ee', '\u22f1' -> ELLIPSIS;
      case '\u2211' -> "write the sum as sum(x), or as sum(x(i) for i = 1:3)";
      case '\u221e' -> "infinity is not a number; leave an infinite bound out";
      case '\u221b', '\u221c' -> "write this root as a power, such as 2^(1/3)";
      case '\u00b1' -> "write one constraint for each sign";
      default ->
          String.format(
              Locale.ROOT,
              "the character %s (U+%04X) has no meaning here; remove it",
              Source.quote(Character.toString(c)),
              c);
    };
  }
}
