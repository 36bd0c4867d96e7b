package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Origin;

/** The convex and concave functions: norms, and largest and least entries or eigenvalues. */
final class Norms {
  static final Set<String> NAMES =
      Set.of(
          "abs norm norm_nuc trace_norm tracenorm max min maximum minimum lambda_max lambda_min"
              .split(" "));

  private final Evaluator evaluator;
  private final Context reading;
  private final Model model;
  private final Node.Call call;
  private final List<Node> arguments;

  Norms(Evaluator evaluator, Node.Call call) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.model = reading.model;
    this.call = call;
    this.arguments = call.arguments();
  }

  Array value(String word) {
    return word.equals("abs")
        ? absolute()
        : new Array(
            switch (word) {
              case "norm" -> norm();
              case "max", "maximum" -> candidates().max();
              case "min", "minimum" -> candidates().negate().max().negate();
              case "lambda_max" -> matrix(only()).expression().largestEigenvalue();
              case "lambda_min" ->
                  matrix(only()).expression().negate().largestEigenvalue().negate();
              default -> matrix(only()).expression().nuclearNorm();
            });
  }

  private Node only() {
    Functions.requireArguments(reading, call, 1, 1);
    return arguments.get(0);
  }

  private Array matrix(Node node) {
    Array matrix = evaluator.array(node);
    evaluator.references.refuseUndeclared(node);
    return matrix;
  }

  private Array absolute() {
    Array argument = evaluator.array(only());
    if (call.name().origin() == Origin.SYMBOL && !argument.isScalar()) {
      throw reading.error(
          call, "bars around a matrix may be a determinant or a norm; write norm(...) or abs(...)");
    }
    return evaluator.operators.eachEntry(argument, Expression::norm);
  }

  private Expression norm() {
    Functions.requireArguments(reading, call, 1, 2);
    Array argument = matrix(arguments.get(0));
    Node which = arguments.size() == 1 ? null : arguments.get(1);
    String kind =
        which == null
            ? ""
            : which instanceof Node.Quoted quoted
                ? quoted.text()
                : which instanceof Name name ? name.text() : String.valueOf(evaluator.whole(which));
    boolean maple = call.name().text().equals("Norm") && !call.square();
    if (kind.isEmpty() && !maple && (argument.isVector() || reading.usage.has(Trait.MATLAB))) {
      kind = "2";
    }
    kind = kind.toLowerCase(Locale.ROOT);
    if (kind.matches("fro(benius)?|f") || (kind.equals("2") && argument.isVector())) {
      return argument.expression().norm();
    }
    if (kind.matches("nuc(lear)?|tr(ace)?|\\*")) {
      return argument.expression().nuclearNorm();
    }
    if (kind.matches("1|inf(inity)?") && argument.isVector()) {
      Expression sizes = evaluator.operators.eachEntry(argument, Expression::norm).expression();
      return kind.equals("1") ? sizes.sum() : sizes.max();
    }
    if (!kind.equals("2") || reading.usage.has(Trait.JULIA)) {
      throw reading.error(
          call,
          "say which norm: norm(v, 1), norm(v, 2) or norm(v, inf) of a vector, and norm(M, 'fro'), norm(M, 'nuc') or the spectral norm(M, 2) of a matrix");
    }
    Expression matrix = argument.expression();
    Expression zero = reading.number(0);
    return model
        .blocks(
            List.of(
                List.of(model.filled(matrix.rows(), matrix.rows(), zero), matrix),
                List.of(matrix.adjoint(), model.filled(matrix.columns(), matrix.columns(), zero))))
        .largestEigenvalue();
  }

  /** Returns the entries of one vector, or several scalars, as a vector. */
  private Expression candidates() {
    Functions.requireArguments(reading, call, 1, Math.max(1, arguments.size()));
    List<Expression> scalars = new ArrayList<>();
    for (Node node : arguments) {
      Array argument = arguments.size() == 1 ? matrix(node) : evaluator.array(node);
      if (arguments.size() == 1 ? !argument.isVector() : !argument.isScalar()) {
        throw reading.error(
            call,
            call.name().text()
                + " takes one vector, or several scalars; write M(:) for all entries of a matrix");
      }
      scalars.add(argument.column().transpose());
    }
    return model.blocks(List.of(scalars));
  }
}
