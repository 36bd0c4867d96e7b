package org.exactsdp.format;

import java.util.List;
import org.exactsdp.Rational;

/** Writes sums of terms with their signs folded in. */
public final class Terms {
  private Terms() {}

  /** Writes an affine function, given with its constant first. */
  public static String affine(List<Rational> affine, List<String> names) {
    StringBuilder sum = new StringBuilder();
    for (int i = 0; i < affine.size(); i++) {
      append(sum, affine.get(i).toString(), i == 0 ? "" : names.get(i - 1), "*");
    }
    return sum.isEmpty() ? "0" : sum.toString();
  }

  /** Adds a term to a sum, unless its coefficient is 0. The monomial of a constant is empty. */
  public static void append(StringBuilder sum, String coefficient, String monomial, String times) {
    if (coefficient.equals("0")) {
      return;
    }
    boolean negative = coefficient.startsWith("-");
    String size = negative ? coefficient.substring(1) : coefficient;
    sum.append(sum.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
    if (monomial.isEmpty()) {
      sum.append(size);
    } else {
      sum.append(size.equals("1") ? "" : size + times).append(monomial);
    }
  }
}
