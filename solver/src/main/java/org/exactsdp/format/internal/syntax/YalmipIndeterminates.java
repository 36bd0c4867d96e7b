package org.exactsdp.format.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Rows;

/**
 * Finds the sdpvars that are variables of polynomials. For YALMIP they are those under sos(...)
 * that are neither in the objective, nor in another constraint, nor in the list of parameters.
 */
public final class YalmipIndeterminates {
  /** The names that each name is computed from. */
  private final Map<String, Set<String>> sources = new HashMap<>();

  private final Set<String> underSos = new HashSet<>();
  private final Set<String> parameters = new HashSet<>();

  /** Those that a function takes as indeterminates, and that may be gone from its result. */
  private final Set<String> stated = new HashSet<>();

  private YalmipIndeterminates() {}

  public static Set<String> of(List<Statement> statements) {
    YalmipIndeterminates search = new YalmipIndeterminates();
    search.visit(statements);
    Set<String> names = search.withSources(search.underSos);
    names.removeAll(search.withSources(search.parameters));
    names.addAll(search.withSources(search.stated));
    return names;
  }

  private Set<String> withSources(Set<String> names) {
    Set<String> all = new HashSet<>(names);
    for (Deque<String> open = new ArrayDeque<>(names); !open.isEmpty(); ) {
      sources.getOrDefault(open.pop(), Set.of()).stream().filter(all::add).forEach(open::push);
    }
    return all;
  }

  private void visit(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Assignment assignment) {
        Node target =
            assignment.target() instanceof Rows list ? list.parts().get(0) : assignment.target();
        collect(
            assignment.value(), sources.computeIfAbsent(target.head(), unseen -> new HashSet<>()));
      } else if (statement instanceof Statement.Optimize optimize) {
        List<Node> arguments = optimize.call().parts();
        for (int k = 0; k < arguments.size(); k++) {
          collect(arguments.get(k), k == 1 || k == 3 ? parameters : new HashSet<>());
        }
      } else if (statement instanceof Statement.Loop loop) {
        visit(loop.body());
      } else if (statement instanceof Statement.Branch branch) {
        visit(branch.then());
        visit(branch.otherwise());
      }
    }
  }

  private void collect(Node node, Set<String> names) {
    String name = node.head();
    if (name.matches("size|length|numel")) {
      return;
    }
    names.add(name);
    List<Node> parts = node.parts();
    for (int k = 0; k < parts.size(); k++) {
      boolean indeterminate =
          name.matches(
              k == 0 ? "polynomial|monolist" : k == 1 ? "replace|int|jacobian|hessian" : "-");
      collect(
          parts.get(k),
          indeterminate
              ? stated
              : name.equals("sos") ? underSos : node instanceof Chain ? parameters : names);
    }
  }
}
