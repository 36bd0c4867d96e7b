package org.exactsdp.format;

import java.util.List;
import java.util.regex.Pattern;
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
      Pattern.compile("(?i)^(min|max)|[<>\\[\u2264\u2265\u227c\u227d\u2aaf\u2ab0]|==");
  private static final int LONGEST_CLUE = 200;

  /** Goes by the first two lines that are not comments, and by the ending if they say nothing. */
  static Syntax of(Source source) {
    List<String> lines =
        source
            .text()
            .lines()
            .map(String::strip)
            .filter(Lines::hasContent)
            .limit(2)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_CLUE)))
            .map(line -> line.replaceFirst("[#%\"].*", "").strip())
            .toList();
    if (lines.isEmpty()) {
      throw source.error("the input is empty, comments aside; give an objective or a constraint");
    }
    if (CBF_KEYWORD.matcher(lines.get(0)).matches()) {
      return CBF;
    }
    if (lines.stream().anyMatch(line -> LMI_SIGN.matcher(line).find())) {
      return LMI;
    }
    if (source.hasEnding(".dat-s")
        || source.hasEnding(".dat")
        || (lines.size() == 2 && lines.stream().allMatch(SDPA_COUNT.asMatchPredicate()))) {
      return SDPA;
    }
    return source.hasEnding(".cbf") ? CBF : LMI;
  }
}
