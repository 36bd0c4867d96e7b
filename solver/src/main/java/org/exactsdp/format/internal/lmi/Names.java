package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.exactsdp.Program;
import org.exactsdp.format.internal.text.Affine;
import org.exactsdp.format.internal.text.Draft;
import org.exactsdp.format.internal.text.InputLimits;
import org.exactsdp.format.internal.text.Numerals;
import org.exactsdp.format.internal.text.Source;

/** The variables of a program being read, and the words that cannot be variables. */
public final class Names {
  static final Set<String> MINIMIZE = Set.of("min", "minimize", "minimise");
  static final Set<String> MAXIMIZE = Set.of("max", "maximize", "maximise");
  static final Set<String> DECLARE = Set.of("variables", "variable", "syms", "sdpvar");
  static final Set<String> MATRIX = Set.of("matrix", "array", "matrixform", "bmat");

  private static final Set<String> CONSTANTS =
      Set.of("pi", "\u03c0", "inf", "infinity", "nan", "indeterminate", "goldenratio");
  private static final Set<String> FUNCTIONS =
      Set.of(
          "sqrt",
          "cbrt",
          "cuberoot",
          "surd",
          "root",
          "exp",
          "log",
          "log2",
          "log10",
          "ln",
          "sin",
          "cos",
          "tan",
          "arcsin",
          "arccos",
          "arctan",
          "sinh",
          "cosh",
          "tanh",
          "abs",
          "norm",
          "det",
          "trace",
          "erf",
          "power",
          "rational");

  private final Source source;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final Set<String> declared = new LinkedHashSet<>();

  Names(Source source) {
    this.source = source;
  }

  /** Tells whether a word has a meaning of its own in a program. */
  public static boolean isReserved(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return MINIMIZE.contains(word)
        || MAXIMIZE.contains(word)
        || DECLARE.contains(word)
        || MATRIX.contains(word)
        || CONSTANTS.contains(word)
        || FUNCTIONS.contains(word);
  }

  /** Orders names as a person would, with x2 before x10. */
  public static int compare(String left, String right) {
    int order = padded(left).compareTo(padded(right));
    return order != 0 ? order : left.compareTo(right);
  }

  private static String padded(String name) {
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

  static String notRational(String what) {
    return what + " is not supported: entries must be affine with rational coefficients";
  }

  boolean has(String name) {
    return indices.containsKey(name);
  }

  int count() {
    return indices.size();
  }

  /** Returns the index of a variable, from 1 in order of appearance. */
  int indexOf(Token token) {
    String name = token.text();
    Integer known = indices.get(name);
    if (known != null) {
      return known;
    }
    if (CONSTANTS.contains(token.word()) || token.word().matches("sqrt\\d+")) {
      throw source.error(
          token.line(), token.describe() + " is not a rational number, and cannot name a variable");
    }
    if (FUNCTIONS.contains(token.word())) {
      throw source.error(token.line(), notRational("the function " + token.describe()));
    }
    if (isReserved(name) || name.contains(".")) {
      throw source.error(token.line(), token.describe() + " is a keyword, out of place here");
    }
    if (indices.size() >= InputLimits.COUNT) {
      throw source.limit(token.line(), "the number of variables", InputLimits.COUNT);
    }
    refuseProductOrIndex(token);
    indices.put(name, indices.size() + 1);
    return indices.size();
  }

  /** Beside a plain x, x(2) may be a product. */
  private void refuseProductOrIndex(Token token) {
    String name = token.text();
    String letter = name.substring(0, 1);
    boolean clash =
        name.length() == 1
            ? indices.keySet().stream().anyMatch(other -> other.startsWith(letter + "("))
            : name.charAt(1) == '(' && has(letter);
    if (clash) {
      throw source.error(
          token.line(),
          letter + " occurs both alone and as " + letter + "(...); write * for a product");
    }
  }

  void declare(Token token) {
    indexOf(token);
    declared.add(token.text());
  }

  /** Builds the program with the declared variables first, and the others in natural order. */
  Program build(Draft draft, Program.Sense sense, Affine objective) {
    List<String> order = new ArrayList<>(declared);
    indices.keySet().stream()
        .filter(name -> !declared.contains(name))
        .sorted(Names::compare)
        .forEachOrdered(order::add);
    int[] places = new int[order.size() + 1];
    for (int i = 0; i < order.size(); i++) {
      places[Objects.requireNonNull(indices.get(order.get(i)))] = i + 1;
    }
    return draft.build(order, index -> places[index], sense, objective);
  }
}
