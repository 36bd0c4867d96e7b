package org.exactsdp.format.internal.syntax;

import java.util.List;
import java.util.Set;

/** One statement of a program, as it was written. */
public sealed interface Statement {
  /** Returns the offset of its start. */
  int from();

  /** The objective, with the variables that its subscript names, if it has one. */
  record Objective(boolean maximize, Node value, List<Node.Name> over, int from)
      implements Statement {}

  /**
   * Variables, each a name or a call whose arguments are sizes.
   *
   * @param words the keyword and the attributes, in lower case
   */
  record Declaration(List<Node> variables, Set<String> words, int from) implements Statement {}

  /** A name or an entry, and its value. */
  record Assignment(Node target, Node value, Sign sign, int from) implements Statement {}

  /** How an assignment was written. */
  enum Sign {
    /** A lone =, which may also be an equation. */
    EQUALS,
    /** The := that is never an equation. */
    DEFINES,
    /** As in +=, with the old value as a term of the new. */
    UPDATES
  }

  /** A relation, a list of them, or a call such as optimize. */
  record Requirement(Node value, int from) implements Statement {}

  record Loop(Node.Name counter, Node values, List<Statement> body, int from)
      implements Statement {}

  /** A branch on constants, taken if all the tests of some alternative hold. */
  record Branch(
      List<List<Node>> alternatives, List<Statement> then, List<Statement> otherwise, int from)
      implements Statement {}

  /** CVX's cvx_begin, after which inequalities hold entry by entry unless it says sdp. */
  record CvxBegin(boolean semidefinite, int from) implements Statement {}
}
