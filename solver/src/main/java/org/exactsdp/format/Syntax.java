package org.exactsdp.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exactsdp.format.internal.text.Lines;
import org.exactsdp.format.internal.text.Source;

/** The text formats, and how to tell them apart. */
enum Syntax {
  LMI,
  SDPA,
  CBF;

  private static final Pattern CBF_KEYWORD =
      Pattern.compile("(?i:VER)(\\s+\\d+)?|OBJSENSE|PSDVAR|PSDCON|VAR|CON");
  private static final Pattern SDPA_COUNT =
      Pattern.compile("(\\w+\\s*[=:])?[\\s,({]*\\+?\\d+(\\.0*)?([\\s,;:!)}=*\"].*)?");
  private static final Pattern LMI_SIGN =
      Pattern.compile(
          "(?i)^(min|max)|[<>\u2264\u2265\u227c\u227d\u2aaf\u2ab0]|==|\\\\(succ|prec|[gl]eq?\\b)");
  private static final int LONGEST_CLUE = 200;
  private static final int MOST_CLUES = 10_000;

  /** Goes by the first two lines that are not comments, and by the ending if they say nothing. */
  static Syntax of(Source source) {
    List<String> lines = clues(source).limit(2).toList();
    if (lines.isEmpty()) {
      throw source.error("the input is empty, comments aside; give an objective or a constraint");
    }
    if (CBF_KEYWORD.matcher(lines.get(0)).matches()) {
      return CBF;
    }
    if (lines.stream().anyMatch(line -> LMI_SIGN.matcher(line).find())) {
      return LMI;
    }
    boolean sdpaEnding = source.hasEnding(".dat-s") || source.hasEnding(".dat");
    if (lines.size() == 2 && lines.stream().allMatch(SDPA_COUNT.asMatchPredicate())) {
      // "n = 3" is a labelled count, or the first definition of a program as text.
      boolean labelled = Character.isLetter(lines.get(0).charAt(0));
      return labelled
              && !sdpaEnding
              && clues(source).limit(MOST_CLUES).anyMatch(LMI_SIGN.asPredicate())
          ? LMI
          : SDPA;
    }
    if (lines.stream().anyMatch(line -> line.contains("["))) {
      return LMI;
    }
    return sdpaEnding ? SDPA : source.hasEnding(".cbf") ? CBF : LMI;
  }

  private static Stream<String> clues(Source source) {
    return source
        .text()
        .lines()
        .map(String::strip)
        .filter(Lines::hasContent)
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST_CLUE)))
        .map(line -> line.replaceFirst("[#%\"].*", "").strip());
  }
}
