package org.exactsdp.format.internal.lmi;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Value;
import org.exactsdp.format.internal.scope.Value.Array;

/** Finds a function by its name, in any of the languages that we read. */
final class Functions {
  private static final List<Set<String>> NAMES =
      List.of(
          Constructors.NAMES,
          LinearMaps.NAMES,
          Patterns.NAMES,
          ScalarFunctions.NAMES,
          Norms.NAMES,
          ConvexFunctions.NAMES,
          PolynomialFunctions.NAMES);

  private Functions() {}

  static boolean isKnown(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return NAMES.stream().anyMatch(names -> names.contains(word));
  }

  static Value value(Arguments call) {
    String word = call.function;
    if (call.isNumpy() && !Words.isInNumpy(word)) {
      throw unknown(call);
    }
    if (Constructors.NAMES.contains(word)) {
      call.evaluator.hasComputed |= !Words.isConstructor(word);
      return new Constructors(call).value();
    }
    call.evaluator.hasComputed = true;
    Value value = computed(call, word);
    return value instanceof Array array ? call.inKind(array) : value;
  }

  private static Value computed(Arguments call, String word) {
    if (LinearMaps.NAMES.contains(word)) {
      return new LinearMaps(call).value();
    } else if (Patterns.NAMES.contains(word)) {
      return new Patterns(call).value();
    } else if (ScalarFunctions.NAMES.contains(word)) {
      return new ScalarFunctions(call).value();
    } else if (Norms.NAMES.contains(word)) {
      return new Norms(call).value();
    } else if (ConvexFunctions.NAMES.contains(word)) {
      if (call.count() > 0 && word.matches("lambda_.*|.*det.*|.*nuc|trace.*")) {
        call.matrix(0);
      }
      return new Array(ConvexFunctions.apply(word, call.all(), call.model));
    } else if (PolynomialFunctions.NAMES.contains(word)
        || (word.equals("int") && call.page.dialect() == Dialect.YALMIP)) {
      return new Array(
          PolynomialFunctions.apply(
              word.equals("int") ? "integral" : word, call.all(), call.model));
    }
    return switch (word) {
      case "sos" -> call.evaluator.relations.sumOfSquares(call);
      case "sdpsettings", "cell" -> new Value.Opaque();
      default -> throw unknown(call);
    };
  }

  private static InputException unknown(Arguments call) {
    String name = call.page.quote(call.call.name());
    return call.page.error(
        call.call,
        switch (call.function) {
          case "variable", "semidef" ->
              "the models of CVXPY and Convex.jl are not read as text; declare a matrix as in 'symmetric X(3)'";
          case "intvar", "binvar" ->
              "integer variables are not supported; write sdpvar to solve the relaxation";
          case "eig", "eigvals", "eigenvalues" ->
              "eigenvalues are not affine; write lambda_max(M), lambda_min(M) or M >= 0";
          case "det" ->
              "the function " + name + " is not linear; maximize log_det(M) or det_rootn(M)";
          default ->
              name
                  + " is not a known function or a declared matrix; see docs/language.md for the functions, declare it as in 'vector v(3)', or write * for a product";
        });
  }
}
