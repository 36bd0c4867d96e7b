package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.AlgebraicPoint;
import org.exactsdp.Interpretation;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.cli.answer.LatexNames;
import org.exactsdp.cli.export.Identity.Square;
import org.exactsdp.cli.export.Statement.Condition;
import org.exactsdp.cli.export.Statement.Goal;
import org.exactsdp.internal.exact.field.Fields;

/** Writes proof.tex: the question, the claim, and as much of the certificate as fits on paper. */
final class TexAppendix {
  private static final Notation TEX = Notation.TEX;
  private static final int MOST_TERMS = 600;
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_VECTOR = 3000;
  private static final int LONGEST_NAME = 40;
  private static final String DOCUMENT =
      """
      \\documentclass{article}
      %s\\usepackage{amsmath,amssymb,graphicx}
      \\setcounter{MaxMatrixCols}{%s}
      %% A display that shrinks to the width of the line.
      \\newcommand{\\fitted}[1]{\\[\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{$#1$}\\]}
      \\begin{document}
      \\raggedright
      \\setlength{\\parskip}{1ex}
      \\section*{A computer-assisted proof}

      %s

      The files \\texttt{program.json} and \\texttt{result.json} hold the data and the certificate in full.
      The command \\texttt{python3 check.py program.json result.json} checks each step in exact arithmetic.
      \\end{document}
      """;

  private final Statement statement;
  private final Tree result;
  private final List<String> names;
  private final List<String> paragraphs = new ArrayList<>();

  private TexAppendix(Statement statement, Tree result) {
    this.statement = statement;
    this.result = result;
    this.names = LatexNames.of(statement.variables(), Set.of("f", "\\vartheta", "\\varrho"));
  }

  static String of(Statement statement, Tree result, Interpretation meaning) {
    TexAppendix appendix = new TexAppendix(statement, result);
    appendix.question();
    appendix.say("\\paragraph{Claim.} " + new Claim(statement, result, meaning, TEX).words());
    appendix.say("\\paragraph{Certificate.}");
    if (statement.isProgram()) {
      appendix.programCertificate();
    } else {
      appendix.polynomialCertificate();
    }
    // T1 has the signs of odd names, but a plain TeX Live has only bitmaps of its fonts.
    boolean plain =
        statement.variables().stream().allMatch(name -> name.matches("[\\w\\[\\](),]*"));
    return DOCUMENT.formatted(
        plain ? "" : "\\usepackage[T1]{fontenc}\n",
        MOST_ROWS,
        String.join("\n\n", appendix.paragraphs));
  }

  private void say(String paragraph) {
    paragraphs.add(paragraph);
  }

  private void question() {
    if (statement.length() > MOST_TERMS || !areShort(statement.formulas().toList())) {
      say(
          "The file \\texttt{program.json} gives a function $f$ of %s real variables, and %s constraints."
              .formatted(names.size(), statement.conditions().size()));
      return;
    }
    statement
        .field()
        .ifPresent(root -> say("Let $\\vartheta$ be " + TEX.value(root, "program.json") + "."));
    String variables = names.isEmpty() ? "" : " in the real variables " + list(names);
    say(
        (statement.goal() == Goal.MINIMIZE
                ? "Minimise"
                : statement.goal() == Goal.MAXIMIZE ? "Maximise" : "Consider")
            + " $f = %s$%s".formatted(data(statement.f()), variables)
            + (statement.conditions().isEmpty() ? "." : ", on the set where"));
    for (Condition condition : statement.conditions()) {
      boolean scalar = condition.size() == 1;
      String relation =
          switch (condition.sign()) {
            case NONNEGATIVE -> scalar ? " \\ge 0" : " \\succeq 0";
            case POSITIVE -> scalar ? " > 0" : " \\succ 0";
            case ZERO -> " = 0";
          };
      say(matrix("", condition.size(), (i, j) -> data(condition.entry(i, j)), relation));
    }
  }

  private void programCertificate() {
    Tree certificate = result.find("certificate").orElse(new Tree(""));
    say(
        "Write $A(x)$ for the block-diagonal matrix of the constraints that are not equations, and"
            + " $L$ for the affine space of those that are.");
    result.find("point").ifPresent(x -> point("This point is feasible", x));
    certificate.find("origin").ifPresent(x -> point("This point is feasible", x));
    certificate
        .find("direction")
        .ifPresent(d -> point("This direction keeps it feasible, and improves $f$", d));
    if (certificate.has("interior")) {
      point("This point $\\hat x$ is feasible", certificate.get("interior"));
      say(
          "Start from $V = I$. For each direction $d$ below, the linear part $A^\\circ(d)$ vanishes"
              + " on the kernel of $A(\\hat x)$ and is semidefinite on $V$, which then shrinks to"
              + " the kernel of that form. Large multiples of the directions therefore make"
              + " feasible any point of $L$ that is as definite on the last $V$ as $\\hat x$ is."
              + (certificate.has("limit")
                  ? " None of them changes $f$."
                  : " The last improves $f$, and the others do not change it."));
      certificate.items("directions").forEach(d -> point("A direction", d));
    }
    if (certificate.has("limit")) {
      point(
          "This point $x^*$ of $L$ has the claimed value, and is semidefinite on the last $V$",
          certificate.get("limit"));
      say(
          "So feasible points come arbitrarily near the value. To see that none has it, add to $L$"
              + " the equation $f = f(x^*)$. By convexity, none is then better.");
      dual(certificate.get("exclusion"), true);
    }
    if (certificate.has("multiplier")) {
      dual(certificate, result.text("status").equals("infeasible"));
    }
  }

  private void dual(Tree certificate, boolean infeasible) {
    List<AlgebraicPoint> reductions = new ArrayList<>();
    certificate
        .items("reductions")
        .forEach(z -> reductions.add(AlgebraicPoint.of(z.list(Tree::rational))));
    certificate.items("algebraic_reductions").forEach(z -> reductions.add(z.vector()));
    for (AlgebraicPoint z : reductions) {
      multiplier(
          "This $Z \\succeq 0$ has $\\langle Z, A(x) \\rangle = 0$ on $L$, so the equations"
              + " $A(x) Z = 0$ hold at feasible points and may join $L$",
          z);
    }
    multiplier(
        infeasible
            ? "No point is feasible, since $L$ is empty, or on $L$ this $Z \\succeq 0$ makes"
                + " $\\langle Z, A(x) \\rangle$ a constant that a feasible point cannot give"
            : "For this $Z \\succeq 0$ the function $f %s \\langle Z, A(x) \\rangle$ is constant on $L$, and so bounds $f$ at feasible points"
                .formatted(statement.goal() == Goal.MINIMIZE ? "-" : "+"),
        certificate.multiplier(result).vector());
  }

  private void polynomialCertificate() {
    List<Identity> identities = Identity.of(result);
    List<Formula> formulas = identities.stream().flatMap(Identity::formulas).toList();
    if (!areShort(formulas)
        || formulas.stream().mapToInt(p -> p.terms().size()).sum() > MOST_TERMS) {
      say("The identities are in \\texttt{result.json}. Expanding both sides proves them.");
    } else {
      result
          .find("field")
          .ifPresent(k -> say("Let $\\varrho$ be " + TEX.value(k.root(), "result.json") + "."));
      identities.forEach(this::identity);
    }
    if (!identities.isEmpty()) {
      say(
          "Every weight is positive."
              + (result.has("identities")
                  ? " At a point of the set where the claim fails, each left side is at most 0 and"
                      + " each right side at least 0. So every term vanishes, one identity after"
                      + " another, and at last so does a constant other than 0."
                  : " So the right side is not negative on the set."));
    }
    result.find("point").ifPresent(x -> point("Evaluate $f$ and the constraints here", x));
    if (!result.has("point") && !Set.of("sos", "holds").contains(result.text("status"))) {
      say(
          "The identities of this degree are the feasible points of a semidefinite program in Gram"
              + " matrices. The hints in \\texttt{program.json} hold the certificate of its verdict.");
    }
  }

  private void identity(Identity identity) {
    String left = "f" + (identity.bound().isZero() ? "" : " - " + bracket(identity.bound()));
    if (!identity.denominator().equals(List.of(Square.ONE))) {
      left = "(" + sum(identity.denominator().stream().map(this::square).toList()) + ")\\,f";
    }
    List<String> right = new ArrayList<>(identity.terms().stream().map(this::square).toList());
    identity.multiples().forEach(m -> right.add(bracket(m.multiplier()) + bracket(m.factor())));
    say("\\quad $" + left + " = " + sum(right) + "$");
  }

  private static String sum(List<String> terms) {
    return terms.isEmpty() ? "0" : String.join("\n  + ", terms);
  }

  private String square(Square term) {
    Formula weight = term.weight();
    return (weight.degree() == 0 ? witness(weight) : bracket(weight))
        + (term.base().equals(Formula.ONE) ? "" : "\\," + bracket(term.base()) + "^2")
        + term.factors().stream().map(this::bracket).collect(Collectors.joining());
  }

  private String bracket(Formula formula) {
    return "(" + witness(formula) + ")";
  }

  private void point(String sentence, Tree vector) {
    introduce(sentence, vector.vector())
        .filter(x -> !x.isEmpty())
        .map(x -> IntStream.range(0, x.size()).mapToObj(i -> names.get(i) + " = " + x.get(i)))
        .ifPresent(equations -> say("\\quad " + list(equations.toList()) + "."));
  }

  private void multiplier(String sentence, AlgebraicPoint vector) {
    List<Condition> cones = statement.cones();
    if (vector.coordinates().size()
        != cones.stream().mapToInt(cone -> SymmetricMatrix.index(cone.size(), 0)).sum()) {
      say(sentence + "; see \\texttt{result.json}.");
      return;
    }
    List<String> z = introduce(sentence, vector).orElse(List.of());
    for (int c = 0, first = 0; first < z.size(); c++) {
      List<String> block = z.subList(first, z.size());
      int size = cones.get(c).size();
      say(
          matrix(
              "Z_{" + (c + 1) + "} = ",
              size,
              (i, j) -> block.get(SymmetricMatrix.index(i, j)),
              ""));
      first += SymmetricMatrix.index(size, 0);
    }
  }

  /** Ends a sentence about a vector, and returns its entries if they are short enough to follow. */
  private Optional<List<String>> introduce(String sentence, AlgebraicPoint vector) {
    Optional<List<Formula>> entries =
        Optional.of(vector)
            .filter(v -> v.degree() <= 6 && v.coordinates().size() <= MOST_TERMS)
            .filter(v -> v.toString().length() <= LONGEST_VECTOR)
            .map(v -> Fields.coordinates(v).stream().map(Formula::of).toList())
            .filter(this::areShort);
    if (entries.isEmpty()) {
      say(sentence + "; see \\texttt{result.json}.");
    } else if (vector.degree() == 1) {
      say(sentence + (vector.coordinates().isEmpty() ? "." : ":"));
    } else {
      AlgebraicNumber root = new AlgebraicNumber(vector.q(), vector.interval());
      say(sentence + ". Here $\\varrho$ is " + TEX.value(root, "result.json") + ".");
    }
    return entries.map(formulas -> formulas.stream().map(this::witness).toList());
  }

  private boolean areShort(List<Formula> formulas) {
    return names.size() <= MOST_TERMS
        && statement.variables().stream().allMatch(name -> name.length() <= LONGEST_NAME)
        && formulas.stream().allMatch(p -> p.longestNumber() <= Notation.LONGEST_NUMBER);
  }

  /** Sets a symmetric matrix. If it is too wide for a display, it lists the lower triangle. */
  private static String matrix(
      String before, int size, BiFunction<Integer, Integer, String> entry, String after) {
    if (size == 1) {
      return "\\quad $" + before + entry.apply(0, 0) + after + "$";
    }
    List<String> rows = new ArrayList<>();
    List<String> triangle = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<String> row = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        row.add(entry.apply(i, j));
        if (j <= i && !row.get(j).equals("0")) {
          triangle.add("M_{%s,%s} = %s".formatted(i + 1, j + 1, row.get(j)));
        }
      }
      rows.add(String.join(" & ", row));
    }
    if (size <= MOST_ROWS && rows.stream().allMatch(row -> row.length() <= 300)) {
      return "\\fitted{%s\\begin{pmatrix}\n%s\n\\end{pmatrix}%s}"
          .formatted(before, String.join(" \\\\[2pt]\n", rows), after);
    }
    return "\\quad $%sM%s$, where $M$ is symmetric with %s rows and is 0 on and below the diagonal%s."
        .formatted(before, after, size, triangle.isEmpty() ? "" : " except for " + list(triangle));
  }

  private static String list(List<String> formulas) {
    return formulas.stream().map(text -> "$" + text + "$").collect(Collectors.joining(",\n"));
  }

  private String data(Formula formula) {
    return TEX.formula(formula, i -> i == Formula.GENERATOR ? "\\vartheta" : names.get(i));
  }

  private String witness(Formula formula) {
    return TEX.formula(formula, i -> i == Formula.GENERATOR ? "\\varrho" : names.get(i));
  }
}
