package org.exactsdp.format;

import java.util.List;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.integer.SumText;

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
    SumText.append(sum, coefficient, monomial, times);
  }
}
