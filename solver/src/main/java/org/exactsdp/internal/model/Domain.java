package org.exactsdp.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where an expression is defined: the functions in it, such as a root, that are not defined
 * everywhere. They count even if their terms have cancelled, so that 0*sqrt(x) still needs x >= 0.
 */
public final class Domain {
  public static final Domain EVERYWHERE = new Domain(List.of(), List.of());

  private final List<Affine> functions;
  private final List<Domain> parts;

  private Domain(List<Affine> functions, List<Domain> parts) {
    this.functions = functions;
    this.parts = parts;
  }

  /** Returns the domain of the functions whose bounds are in these entries. */
  public static Domain of(AffineMatrix values) {
    return values.isConstant() ? EVERYWHERE : new Domain(values.nonZeros(), List.of());
  }

  /** Returns the intersection, in constant time. */
  @SuppressWarnings("ReferenceEquality")
  public Domain and(Domain other) {
    if (other == EVERYWHERE || other == this) {
      return this;
    }
    return this == EVERYWHERE ? other : new Domain(List.of(), List.of(this, other));
  }

  List<Affine> functions() {
    List<Affine> all = new ArrayList<>();
    Set<Domain> seen = new HashSet<>();
    for (Deque<Domain> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      Domain next = open.pop();
      if (seen.add(next)) {
        all.addAll(next.functions);
        open.addAll(next.parts);
      }
    }
    return all;
  }
}
