package org.exactsdp.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.exactsdp.Constraint;
import org.exactsdp.LimitException;

/**
 * The cones and equations of a model, in the order of their making. Each was stated, or belongs to
 * the epigraph of a convex function, which enters the program only if something uses the function.
 */
final class ConicForm {
  private static final int MOST_ROWS = 10_000;

  /** A pencil's triangle is indexed by an int, so a longer cone is split. */
  private static final int MOST_SQUARES = 60_000;

  /**
   * What a constraint costs beside its entries, in the units of {@link AlgebraicArithmetic#spend}.
   */
  private static final int OVERHEAD = 60;

  /** The auxiliary variables of one convex function, and what ties them to its arguments. */
  final class Epigraph {
    private final List<Integer> ownVariables = new ArrayList<>();
    private final List<Integer> places = new ArrayList<>();
    private boolean keptIfUnused;

    Affine variable() {
      int index = variables.auxiliary(1);
      ownVariables.add(index);
      owners.put(index, this);
      return Affine.variable(index, false);
    }

    /** Returns a variable that will bound a function that is never negative. */
    Affine nonNegativeVariable() {
      Affine variable = variable();
      variables.markNonNegative(variable.lastVariable());
      return variable;
    }

    /** Makes a term that is no variable, such as a logarithm, lead to this epigraph. */
    void defines(Affine term) {
      owners.put(term.lastVariable(), this);
    }

    void atLeast(Affine larger, Affine smaller) {
      AffineMatrix difference = AffineMatrix.of(larger.plus(smaller.negate(), numbers));
      own(new Requirement.OfMatrix(Constraint.Kind.INEQUALITY, difference, false));
    }

    void semidefinite(AffineMatrix matrix) {
      if (matrix.rows() > 0) {
        own(new Requirement.OfMatrix(Constraint.Kind.MATRIX, matrix, false));
      }
    }

    /** Requires that a and b are not negative, and that the squares add up to at most a b. */
    void cone(Affine a, Affine b, List<Square> squares) {
      if (squares.isEmpty()) {
        atLeast(a, Affine.ZERO);
        atLeast(b, Affine.ZERO);
        return;
      }
      Affine rest = a;
      int from = 0;
      for (; squares.size() - from > MOST_SQUARES; from += MOST_SQUARES) {
        Affine share = variable();
        own(new Requirement.Cone(share, b, squares.subList(from, from + MOST_SQUARES)));
        rest = rest.plus(share.negate(), numbers);
      }
      own(new Requirement.Cone(rest, b, squares.subList(from, squares.size())));
    }

    private void own(Requirement requirement) {
      places.add(all.size());
      append(requirement);
    }

    /**
     * Keeps a function that is defined everywhere, even if nothing uses it. Stored results count
     * the variables of an unused norm, largest entry or eigenvalue of affine arguments.
     */
    void keepIfUnused() {
      keptIfUnused = true;
      keptIfUnused = arguments().stream().allMatch(argument -> argument.keptIfUnused);
    }

    private List<Epigraph> arguments() {
      List<Epigraph> found = new ArrayList<>();
      places.forEach(place -> found.addAll(epigraphsIn(all.get(place).functions())));
      return found;
    }
  }

  /** The places of the requirements, and the numbers of the variables, that nothing uses. */
  record Unused(BitSet requirements, BitSet variables) {}

  private final AlgebraicArithmetic numbers;
  private final Variables variables;
  private final List<Requirement> all = new ArrayList<>();
  private final List<Requirement> stated = new ArrayList<>();
  private final List<Epigraph> epigraphs = new ArrayList<>();
  private final Map<Integer, Epigraph> owners = new HashMap<>();

  ConicForm(AlgebraicArithmetic numbers, Variables variables) {
    this.numbers = numbers;
    this.variables = variables;
  }

  Epigraph epigraph() {
    Epigraph epigraph = new Epigraph();
    epigraphs.add(epigraph);
    return epigraph;
  }

  /** Lets a function go unless something uses it, now that its square has been written out. */
  void dropIfUnused(Affine bound) {
    epigraphsIn(List.of(bound)).forEach(epigraph -> epigraph.keptIfUnused = false);
  }

  void state(Constraint.Kind kind, AffineMatrix matrix, boolean strict) {
    if (matrix.rows() > 0) {
      Requirement requirement = new Requirement.OfMatrix(kind, matrix, strict);
      append(requirement);
      stated.add(requirement);
    }
  }

  private void append(Requirement requirement) {
    if (all.size() >= Variables.MOST) {
      throw new LimitException("the number of constraints is past the limit of " + Variables.MOST);
    }
    long rows = requirement instanceof Requirement.OfMatrix dense ? dense.matrix().rows() : 0;
    if (rows > MOST_ROWS) {
      throw new LimitException("the size of a matrix constraint is past the limit of " + MOST_ROWS);
    }
    long terms = 0;
    for (Affine entry : requirement.functions()) {
      terms += entry.count();
    }
    numbers.spend(OVERHEAD + 4 * terms + rows * rows / 4);
    all.add(requirement);
  }

  List<Requirement> requirements() {
    return all;
  }

  /** Returns what neither a stated constraint nor one of these functions leads to. */
  Unused unused(List<Affine> used) {
    Unused unused = new Unused(new BitSet(), new BitSet());
    if (epigraphs.stream().allMatch(epigraph -> epigraph.keptIfUnused)) {
      return unused;
    }
    Deque<Epigraph> open = new ArrayDeque<>(epigraphsIn(used));
    stated.forEach(requirement -> open.addAll(epigraphsIn(requirement.functions())));
    epigraphs.stream().filter(epigraph -> epigraph.keptIfUnused).forEach(open::add);
    Set<Epigraph> reached = new HashSet<>();
    while (!open.isEmpty()) {
      Epigraph next = open.pop();
      if (reached.add(next)) {
        open.addAll(next.arguments());
      }
    }
    for (Epigraph epigraph : epigraphs) {
      if (!reached.contains(epigraph)) {
        epigraph.places.forEach(unused.requirements()::set);
        epigraph.ownVariables.forEach(unused.variables()::set);
      }
    }
    return unused;
  }

  private List<Epigraph> epigraphsIn(List<Affine> functions) {
    List<Epigraph> found = new ArrayList<>();
    for (Affine function : functions) {
      for (int k = 0; k < function.count(); k++) {
        Epigraph owner = owners.get(function.variable(k));
        if (owner != null) {
          found.add(owner);
        }
      }
    }
    return found;
  }
}
