package org.exactsdp.format.internal.scope;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.format.internal.dialect.Span;
import org.exactsdp.format.internal.scope.Value.Array;
import org.exactsdp.format.internal.scope.Value.Rank;
import org.jspecify.annotations.Nullable;

/** A name's value, and how the text has used it. */
public final class Binding {
  /** How a name got its value. */
  public enum Role {
    /** A scalar variable, by its first use. */
    IMPLICIT,
    DECLARED,
    /** A variable declared in a language where = would then assign to it. */
    SYMBOL,
    /** By a lone =, by YALMIP's sdpvar, or from outside; another lone = changes it. */
    ASSIGNED,
    /** By :=, after which a lone = is an equation. */
    DEFINED,
    COUNTER,
    /** The counter of a loop that has ended. */
    SPENT
  }

  /** From this many changed entries on, one pass over the matrix beats a copy for each. */
  private static final int MANY_CHANGES = 64;

  public final String name;
  public final Role role;
  public final Span where;
  public int reads;

  /** How many of the reads only compare it with a constant. */
  public int bounds;

  /** Whether never reading it would lose something that its author may have meant. */
  public boolean needsUse;

  /** Whether it multiplies a matrix other than the identity. */
  public boolean scales;

  /** Whether it was declared with a size, and so takes an index even if that size is 1. */
  public boolean indexed;

  /** Whether another name may stand for the same entries in the text's own language. */
  public boolean shared;

  /** Whether it was declared as a variable, and then given a value from outside. */
  public boolean given;

  private Value value;

  /** Entries by their place, not yet in the value, so that a loop fills a matrix in linear time. */
  private @Nullable Map<Integer, Expression> changes;

  Binding(String name, Value value, Role role, Span where) {
    this.name = name;
    this.value = value;
    this.role = role;
    this.where = where;
  }

  public boolean isVariable() {
    return role == Role.IMPLICIT || role == Role.DECLARED || role == Role.SYMBOL;
  }

  public boolean isMatrix() {
    return value instanceof Array array
        && (indexed || !array.isScalar() || array.rank() != Rank.UNSAID);
  }

  /** Returns the value, some of whose entries may be out of date. */
  public Value outline() {
    return value;
  }

  /** Returns an entry of a matrix, by its place in the order of the columns. */
  public Expression entry(int place) {
    Expression changed = changes == null ? null : changes.get(place);
    Array matrix = (Array) value;
    return changed != null
        ? changed
        : matrix.expression().entry(place % matrix.rows(), place / matrix.rows());
  }

  public void change(int place, Expression entry) {
    changes = changes == null ? new LinkedHashMap<>() : changes;
    changes.put(place, entry);
  }

  public Value value(Model model) {
    Map<Integer, Expression> pending = changes;
    if (pending == null) {
      return value;
    }
    changes = null;
    Array matrix = (Array) value;
    Expression column = matrix.column();
    if (pending.size() < MANY_CHANGES) {
      for (Map.Entry<Integer, Expression> change : pending.entrySet()) {
        column = column.with(new int[] {change.getKey()}, new int[] {0}, change.getValue());
      }
    } else {
      int[] places = pending.keySet().stream().mapToInt(Integer::intValue).toArray();
      column =
          column.with(
              places,
              new int[] {0},
              model.blocks(List.of(List.copyOf(pending.values()))).reshape(places.length, 1));
    }
    value =
        new Array(column.reshape(matrix.rows(), matrix.columns()), matrix.kind(), matrix.rank());
    return value;
  }
}
