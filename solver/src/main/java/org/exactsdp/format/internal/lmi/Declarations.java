package org.exactsdp.format.internal.lmi;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.VariableGroup.Shape;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.scope.Context;
import org.exactsdp.format.internal.scope.Scope;
import org.exactsdp.format.internal.scope.Scope.Binding;
import org.exactsdp.format.internal.scope.Scope.Role;
import org.exactsdp.format.internal.scope.Scope.Spelling;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.syntax.Node;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Statement;
import org.exactsdp.format.internal.text.Source;

/** Makes the variables that a program declares. */
final class Declarations {
  private final Evaluator evaluator;
  private final Context reading;
  private final Scope scope;

  Declarations(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.reading = evaluator.reading;
    this.scope = evaluator.scope;
  }

  void declare(Statement.Declaration declaration) {
    Set<String> words = declaration.words();
    boolean list = words.size() == 1 && Words.isDeclaration(words.iterator().next());
    for (Node node : declaration.variables()) {
      try {
        Array variable;
        if (node instanceof Node.Call call && list && isEntry(call, declaration)) {
          variable = scalar(evaluator.references.spelling(call), node, words);
        } else if (node instanceof Node.Call call) {
          variable = matrix(call.name(), call.arguments(), words, Role.DECLARED);
        } else if (node instanceof Name name) {
          variable =
              scalar(Spelling.of(evaluator.references.withCounters(name.text())), node, words);
        } else {
          throw reading.error(node, "only a name can be declared");
        }
        constrain(variable.expression(), words);
      } catch (IllegalArgumentException misfit) {
        throw evaluator.located(node, misfit);
      }
    }
  }

  /** In a plain list x(2) names one variable, unless the text shows that x is a whole vector. */
  private boolean isEntry(Node.Call call, Statement.Declaration declaration) {
    String stem = call.name().text();
    boolean cvx = declaration.words().contains("variable") && declaration.variables().size() == 1;
    return call.square()
        || (stem.length() == 1
            && !cvx
            && !reading.usage.isBare(stem)
            && !reading.usage.has(Trait.MATLAB)
            && call.arguments().stream().allMatch(index -> index instanceof Node.Numeral));
  }

  private Array scalar(Spelling spelling, Node node, Set<String> words) {
    if (words.contains("complex") && node instanceof Name name) {
      return matrix(name, List.of(), words, Role.DECLARED);
    }
    for (String word :
        List.of("symmetric", "hermitian", "matrix", "vector", "diagonal", "semidefinite", "psd")) {
      if (words.contains(word)) {
        throw reading.error(
            node,
            spelling.name() + " needs a size, as in '" + word + " " + spelling.name() + "(3)'");
      }
    }
    scope.requireFree(spelling, node);
    Binding known = scope.find(spelling.key());
    if (known != null && (!known.isVariable() || known.isMatrix())) {
      throw inUse(known, node);
    }
    Binding stem = scope.find(spelling.stem());
    if (known == null
        && (stem == null
            ? !scope.family(spelling.key()).stream().allMatch(entry -> scope.isRanked(entry.name()))
            : stem.role != Role.DECLARED || stem.isMatrix())) {
      scope.refuseMixing(spelling, node);
    }
    String name = known == null ? spelling.name() : known.name;
    Array variable = known == null ? new Array(reading.model.scalar(name)) : (Array) known.value;
    scope.bind(
        new Spelling(spelling.key(), name, spelling.stem(), spelling.indices()),
        variable,
        Role.DECLARED,
        node);
    scope.rank(name);
    return variable;
  }

  private InputException inUse(Binding known, Node node) {
    return reading.error(
        node,
        known.name
            + " is in use since line "
            + reading.page.line(known.where.from())
            + "; declare it once, before that line, or choose another name");
  }

  private Array matrix(Name written, List<Node> sizes, Set<String> words, Role role) {
    Spelling spelling = Spelling.of(evaluator.references.withCounters(written.text()));
    scope.requireFree(spelling, written);
    Binding known = scope.find(spelling.key());
    if (known == null && !scope.family(spelling.key()).isEmpty()) {
      known = scope.find(scope.family(spelling.key()).get(0).key());
    }
    if (known != null && known.role != Role.SPENT) {
      throw inUse(known, written);
    }
    if (sizes.size() > 2) {
      throw reading.error(
          written,
          "arrays of more than two dimensions are not supported; declare one matrix for each, as X_i in a loop");
    }
    boolean complex = words.contains("complex") || words.contains("hermitian");
    boolean mirrored =
        !Collections.disjoint(words, Set.of("symmetric", "hermitian", "semidefinite", "psd"));
    int rows = sizes.isEmpty() ? 1 : evaluator.whole(sizes.get(0));
    boolean square =
        mirrored
            || words.contains("matrix")
            || words.contains("diagonal")
            || words.contains("sdpvar");
    int columns = sizes.size() == 2 ? evaluator.whole(sizes.get(1)) : square ? rows : 1;
    mirrored |= words.contains("sdpvar") && rows == columns && rows > 1 && !words.contains("full");
    mirrored |= words.contains("diagonal") && !complex;
    if (complex && words.contains("symmetric")) {
      throw reading.error(
          written,
          "complex symmetric matrices are not supported; write hermitian, or add the equation X == X.'");
    }
    if (words.contains("vector") && rows > 1 && columns > 1) {
      throw reading.error(written, "a vector has one size; write 'matrix' for more");
    }
    Shape shape =
        mirrored
            ? (complex ? Shape.HERMITIAN : Shape.SYMMETRIC)
            : complex ? Shape.COMPLEX : Shape.REAL;
    Expression variable =
        rows == 1 && columns == 1 && shape == Shape.REAL && role == Role.ASSIGNED
            ? reading.model.scalar(spelling.name())
            : reading.model.matrix(spelling.name(), shape, rows, columns);
    if (words.contains("diagonal")) {
      Expression diagonal = variable.diagonal().diagonal();
      reading.model.zero(variable.minus(diagonal));
      variable = diagonal;
    }
    Array value = new Array(variable, mirrored ? Array.BOXED : 0);
    scope.bind(spelling, value, role, written).indexed = true;
    scope.rank(spelling.name());
    return value;
  }

  private void constrain(Expression variable, Set<String> words) {
    Model model = reading.model;
    for (String word : new TreeSet<>(words)) {
      switch (word) {
        case "semidefinite", "psd" -> model.semidefinite(variable);
        case "definite" -> model.definite(variable);
        case "nonnegative" -> model.nonNegative(variable);
        case "nonpositive" -> model.nonNegative(variable.negate());
        case "positive" -> model.positive(variable);
        case "negative" -> model.positive(variable.negate());
        default -> {}
      }
    }
  }

  /** Declares P = sdpvar(2, 2), where a square matrix is symmetric unless it is 'full'. */
  void yalmip(Name name, List<Node> arguments) {
    Set<String> words = new HashSet<>(Set.of("sdpvar"));
    List<Node> sizes = new ArrayList<>();
    for (Node argument : arguments) {
      if (argument instanceof Node.Quoted quoted) {
        words.add(
            Stream.of("full", "symmetric", "hermitian", "diagonal", "complex", "real")
                .filter(word -> !quoted.text().isEmpty() && word.startsWith(quoted.text()))
                .findFirst()
                .orElseThrow(
                    () ->
                        reading.error(
                            quoted,
                            "the structure "
                                + Source.quote(quoted.text())
                                + " is not supported; write 'full', and add its equations")));
      } else {
        sizes.add(argument);
      }
    }
    if (!words.contains("complex") && words.remove("hermitian")) {
      // YALMIP's matrices are real unless they are also called complex.
      words.add("symmetric");
    }
    try {
      matrix(name, sizes, words, Role.ASSIGNED);
    } catch (IllegalArgumentException misfit) {
      throw evaluator.located(name, misfit);
    }
  }
}
