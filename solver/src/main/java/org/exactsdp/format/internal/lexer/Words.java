package org.exactsdp.format.internal.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The words of the language. All but the reserved ones may also name variables. */
public final class Words {
  private static final Set<String> SENSES = of("min minimize minimise max maximize maximise");
  private static final Set<String> DECLARATIONS = of("variables variable syms sdpvar");
  private static final Set<String> CONSTRUCTORS = of("matrix array matrixform bmat");
  private static final Set<String> CONSTANTS =
      of("pi \u03c0 inf infinity nan indeterminate goldenratio");
  private static final Set<String> RESERVED_FUNCTIONS =
      of(
          "sqrt cbrt cuberoot surd root exp log log2 log10 ln sin cos tan arcsin arccos arctan sinh"
              + " cosh tanh abs norm det trace erf power rational");
  private static final Set<String> OTHER_FUNCTIONS =
      of("tr diag sum eye zeros ones kron vec real imag re im conj mod transpose inv");
  private static final Set<String> LIBRARIES =
      of("np numpy sp sympy scipy math cmath linalg fractions");
  private static final Set<String> LINKS =
      of(
          "for in and or where with to do from by end od fi if then else when while over st mod div rem quo xor not is");
  public static final Set<String> DISCRETE = of("int integer integers binary bin intvar binvar");
  public static final Set<String> ATTRIBUTES =
      of(
          "symmetric hermitian matrix vector scalar real complex diagonal semidefinite psd nonnegative"
              + " nonpositive positive negative free");

  /** What may be declared beside variables. */
  public static final Set<String> KINDS =
      of("dual expression expressions indeterminate indeterminates polynomial polynomials");

  /** The functions that NumPy or SciPy has under one of our names. */
  private static final Set<String> IN_NUMPY =
      of(
          "array asarray matrix bmat block eye identity zeros ones diag trace sum kron dot transpose conj conjugate real imag sqrt cbrt abs inv triu tril toeplitz hankel cos sin tan exp floor ceil mod power norm max min maximum minimum size reshape mean");

  /** The attributes of CVX that tie entries together, or make them 0. */
  public static final Set<String> STRUCTURES =
      of(
          "toeplitz hankel tridiagonal skew_symmetric scaled_identity lower_triangular upper_triangular"
              + " lower_bidiagonal upper_bidiagonal lower_hessenberg upper_hessenberg");

  private Words() {}

  private static Set<String> of(String words) {
    return Set.of(words.split(" "));
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Tells whether a word can never name a variable of a program. */
  public static boolean isReserved(String name) {
    String word = lower(name);
    return SENSES.contains(word)
        || DECLARATIONS.contains(word)
        || CONSTRUCTORS.contains(word)
        || CONSTANTS.contains(word)
        || RESERVED_FUNCTIONS.contains(word);
  }

  public static boolean isConstant(String name) {
    return CONSTANTS.contains(lower(name));
  }

  /** Tells whether a word is a function even if a space comes before its bracket. */
  public static boolean isFunction(String name) {
    String word = lower(name);
    return RESERVED_FUNCTIONS.contains(word)
        || OTHER_FUNCTIONS.contains(word)
        || CONSTRUCTORS.contains(word);
  }

  public static boolean isInNumpy(String name) {
    return IN_NUMPY.contains(name);
  }

  public static boolean isTrace(String name) {
    return lower(name).equals("tr") || lower(name).equals("trace");
  }

  public static boolean isConstructor(String name) {
    return CONSTRUCTORS.contains(lower(name));
  }

  public static boolean isSense(String name) {
    return SENSES.contains(lower(name));
  }

  public static boolean isDeclaration(String name) {
    return DECLARATIONS.contains(lower(name));
  }

  /** Tells whether a word joins clauses, and so is no factor after a space. */
  public static boolean isLink(String name) {
    return LINKS.contains(lower(name));
  }

  /** Returns the two to four known names that a name is made of, as xy is of x and y. */
  public static Optional<List<String>> factors(String name, Predicate<String> known) {
    return name.length() > 24 || Spellings.isGreek(name)
        ? Optional.empty()
        : split(name, known, 4, false);
  }

  private static Optional<List<String>> split(
      String name, Predicate<String> known, int most, boolean whole) {
    if (whole && known.test(name)) {
      return Optional.of(List.of(name));
    }
    for (int cut = 1; most > 1 && cut < name.length(); cut++) {
      if (Character.isLetter(name.charAt(cut)) && known.test(name.substring(0, cut))) {
        Optional<List<String>> rest = split(name.substring(cut), known, most - 1, true);
        if (rest.isPresent()) {
          List<String> all = new ArrayList<>(List.of(name.substring(0, cut)));
          all.addAll(rest.get());
          return Optional.of(all);
        }
      }
    }
    return Optional.empty();
  }

  /** Tells whether a name and a dot come before a library's functions. */
  static boolean isLibrary(String name) {
    return LIBRARIES.contains(name);
  }
}
