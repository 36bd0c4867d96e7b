package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.sos.Polynomial;
import org.exactsdp.internal.sos.PolynomialProblem;

/** Builds the tree of program.json for a question about a polynomial. */
final class QuestionJson {
  private QuestionJson() {}

  static Map<String, Object> tree(PolynomialProblem question) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("format", 1);
    tree.put("variables", question.variables());
    if (!question.field().isRationals()) {
      tree.put("field", root(question.field().root()));
    }
    if (question.claim() != PolynomialProblem.Claim.NONE) {
      tree.put("claim", question.claim() == PolynomialProblem.Claim.POSITIVE ? ">" : ">=");
    }
    tree.put("polynomial", terms(question.f()));
    List<Map<String, Object>> on = new ArrayList<>();
    question.inequalities().forEach(g -> on.add(on(question.strict().contains(g) ? ">" : ">=", g)));
    question.equations().forEach(h -> on.add(on("==", h)));
    tree.put("on", on);
    return tree;
  }

  static Map<String, Object> root(AlgebraicNumber number) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("minpoly", number.minpoly().stream().map(Object::toString).toList());
    tree.put("interval", List.of(number.interval().low(), number.interval().high()));
    return tree;
  }

  /** Returns the coefficients of 1, α, α² and so on. */
  static List<String> coefficients(Scalar number) {
    return IntStream.range(0, number.numerator().size())
        .mapToObj(power -> number.coefficient(power).toString())
        .toList();
  }

  private static Map<String, Object> on(String relation, Polynomial p) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("relation", relation);
    tree.put("polynomial", terms(p));
    return tree;
  }

  private static List<List<Object>> terms(Polynomial p) {
    List<List<Object>> terms = new ArrayList<>();
    p.terms()
        .forEach(
            (monomial, c) ->
                terms.add(
                    List.of(
                        monomial.exponents(),
                        c.isRational() ? c.rational().toString() : coefficients(c))));
    return terms;
  }
}
