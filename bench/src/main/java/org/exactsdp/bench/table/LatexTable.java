package org.exactsdp.bench.table;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Typesets a table as a {@code longtable}, with the paper's symbols as headings. */
public final class LatexTable {
  private static final Map<String, String> HEADINGS =
      Map.ofEntries(
          Map.entry("m", "$m$"),
          Map.entry("n", "$n$"),
          Map.entry("r", "$r$"),
          Map.entry("fibre_degree", "fibre"),
          Map.entry("projected_degree", "projected"),
          Map.entry("curve_degree", "curve"),
          Map.entry(Columns.PREDICTED, "$D$"),
          Map.entry(Columns.SHARP, "$(1+r(m-r+2)/2)\\delta$"),
          Map.entry("delta", "$\\delta$"),
          Map.entry("theta", "$\\theta$"),
          Map.entry("theta1", "$\\theta_1$"),
          Map.entry("multilinear_bound", "$\\theta_1+\\theta_2+\\theta_3$"),
          Map.entry("theta1_bound", "$(1+2\\rho)\\theta_1$"),
          Map.entry("theta_bound", "$(1+2\\rho)n\\theta$"));

  private LatexTable() {}

  /** Returns the LaTeX source. An empty cell becomes a dash. */
  public static String of(Table table) {
    StringBuilder out = new StringBuilder("% Needs \\usepackage{booktabs,longtable}. ");
    out.append("rho stands for r(m-r), and D for a generic curve's degree.\n\\begin{longtable}{");
    table.columns().forEach(column -> out.append(column.equals("family") ? 'l' : 'r'));
    out.append("}\n\\toprule\n");
    out.append(line(table.columns().stream().map(c -> HEADINGS.getOrDefault(c, escape(c)))));
    out.append("\\midrule\n\\endhead\n");
    table.lines().stream()
        .skip(1)
        .forEach(
            cells -> out.append(line(cells.stream().map(c -> c.isEmpty() ? "--" : escape(c)))));
    return out.append("\\bottomrule\n\\end{longtable}\n").toString();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      out.append(
          switch (c) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + c;
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            default -> String.valueOf(c);
          });
    }
    return out.toString();
  }
}
