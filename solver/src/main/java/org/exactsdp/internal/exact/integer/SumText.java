package org.exactsdp.internal.exact.integer;

/** Writes a sum term by term, with the signs folded in. */
public final class SumText {
  private SumText() {}

  /** Adds a term, unless its coefficient is 0. The monomial of a constant is empty. */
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
