package org.exactsdp.format.internal.scope;

import org.exactsdp.format.internal.text.Numerals;

/** The order of variables that are not declared. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Orders names as a person would, with x2 before x10. */
  public static int compare(String left, String right) {
    int order = key(left).compareTo(key(right));
    return order != 0 ? order : left.compareTo(right);
  }

  /** Returns a key whose plain order is that of {@link #compare}, ties aside. */
  static String key(String name) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      int end = Math.max(Numerals.digitsEnd(name, at), at + 1);
      if (Character.isDigit(name.charAt(at))) {
        out.append('0').append((char) (end - at));
      }
      out.append(name, at, end);
      at = end;
    }
    return out.toString();
  }
}
