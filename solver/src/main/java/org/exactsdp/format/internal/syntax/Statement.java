package org.exactsdp.format.internal.syntax;

import java.util.List;
import java.util.Set;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.jspecify.annotations.Nullable;

/** One statement of a program, as it was written. */
public sealed interface Statement {
  /** Returns the offset of its start. */
  int from();

  record Objective(boolean maximize, Node value, int from) implements Statement {}

  /**
   * Variables, each a name or a call whose arguments are sizes.
   *
   * @param words the keyword and the attributes, in lower case
   */
  record Declaration(List<Node> variables, Set<String> words, int from) implements Statement {}

  /** A name, an entry or a list of names, and its value. */
  record Assignment(Node target, Node value, Mode mode, int from) implements Statement {}

  /** How an assignment was written. */
  enum Mode {
    /** A lone =, which may also be an equation. */
    EQUALS,
    /** The := that is never an equation. */
    DEFINES,
    /** As in +=, with the old value as a term of the new. */
    UPDATES
  }

  /** A relation, a list of them, or a call such as sos(p). */
  record Requirement(Node value, @Nullable Name label, int from) implements Statement {}

  record Loop(Name counter, Node values, List<Statement> body, int from) implements Statement {}

  record Branch(Node condition, List<Statement> then, List<Statement> otherwise, int from)
      implements Statement {}

  /** CVX's cvx_begin, with or without sdp. */
  record CvxBegin(boolean semidefinite, int from) implements Statement {}

  /** YALMIP's optimize or solvesos. */
  record Optimize(Call call, int from) implements Statement {}

  /** A command that forgets all names. */
  record Clear(int from) implements Statement {}
}
