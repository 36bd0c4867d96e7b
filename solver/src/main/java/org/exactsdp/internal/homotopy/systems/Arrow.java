package org.exactsdp.internal.homotopy.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.polynomials.Polynomials;
import org.exactsdp.internal.modular.polynomials.QuotientRing;
import org.exactsdp.internal.zerodim.Parametrization;

/**
 * A block that is a second-order cone, perhaps rotated: up to the order of its rows it is [[a, v],
 * [v, b D]], with D constant, diagonal and positive. Write u for v over D, and [[s, w], [w, W]] for
 * the block of Z.
 *
 * <p>Only the trace of D W meets the data, so as a matrix the block has whole families of critical
 * points at its apex. In the cone's own equations W is a multiple of the inverse of D, with the
 * same trace. On the boundary, where a b = u v and b is not 0, the true W is -w u / b.
 */
public final class Arrow {
  private final Block block;
  private final int head;
  private final int[] tail;

  /** D, whose first entry is 1. */
  private final List<Scalar> weights;

  private final List<SparseVector> quotients;

  /** Where the block's lower triangle starts, among the entries of A and of Z. */
  private final int offset;

  private Arrow(Block block, int head, int[] tail, List<Scalar> weights, int offset) {
    this.block = block;
    this.head = head;
    this.tail = tail;
    this.weights = weights;
    this.offset = offset;
    this.quotients =
        IntStream.range(0, tail.length)
            .mapToObj(i -> block.get(head, tail[i]).scale(weights.get(i).inverse()))
            .toList();
  }

  /** Returns, by block, the arrows whose rank is one less than their size. */
  public static Map<Integer, Arrow> onBoundaries(SparseSdp sdp, int[] ranks) {
    Map<Integer, Arrow> arrows = new TreeMap<>();
    int offset = 0;
    for (int b = 0; b < ranks.length; b++) {
      Block block = sdp.blocks().get(b);
      boolean boundary = block.size() > 2 && ranks[b] == block.size() - 1;
      for (int head = 0; boundary && head < block.size() && !arrows.containsKey(b); head++) {
        int place = b;
        withHead(block, head, offset).ifPresent(arrow -> arrows.put(place, arrow));
      }
      offset += block.entries().size();
    }
    return arrows;
  }

  private static Optional<Arrow> withHead(Block block, int head, int offset) {
    int[] tail = IntStream.range(0, block.size()).filter(row -> row != head).toArray();
    List<Scalar> weights = new ArrayList<>();
    for (int i = 0; i < tail.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!block.get(tail[i], tail[j]).isZero()) {
          return Optional.empty();
        }
      }
      Optional<Scalar> weight = ratio(block.get(tail[i], tail[i]), block.get(tail[0], tail[0]));
      if (weight.isEmpty()) {
        return Optional.empty();
      }
      weights.add(weight.get());
    }
    return Optional.of(new Arrow(block, head, tail, weights, offset));
  }

  /** Returns the positive constant that one function is times another, if there is one. */
  private static Optional<Scalar> ratio(SparseVector top, SparseVector bottom) {
    if (top.isZero() || bottom.isZero()) {
      return Optional.empty();
    }
    return Optional.of(top.value(0).divide(bottom.value(0)))
        .filter(ratio -> ratio.signum() > 0 && bottom.scale(ratio).equals(top));
  }

  public int head() {
    return head;
  }

  /** Returns the place of b among the entries. */
  int scale() {
    return place(tail[0], tail[0]);
  }

  private int place(int row, int column) {
    return offset + SymmetricMatrix.index(row, column);
  }

  /** Returns u, which the equations take as further entries of A. */
  List<SparseVector> quotients() {
    return quotients;
  }

  /** Returns the linear equations on the entries of Z, counted from 1, that give W its shape. */
  List<SparseVector> dualShape() {
    List<SparseVector> equations = new ArrayList<>();
    SparseVector first = SparseVector.of(1 + scale(), Scalar.ONE);
    for (int i = 1; i < tail.length; i++) {
      for (int j = 0; j < i; j++) {
        equations.add(SparseVector.of(1 + place(tail[i], tail[j]), Scalar.ONE));
      }
      equations.add(
          first.plus(Scalar.of(-1), SparseVector.of(1 + place(tail[i], tail[i]), weights.get(i))));
    }
    // On the boundary a s is b times the trace, which is linear if a is a multiple of b.
    ratio(block.get(head, head), block.get(tail[0], tail[0]))
        .ifPresent(
            ratio ->
                equations.add(
                    SparseVector.of(1 + place(head, head), ratio)
                        .plus(Scalar.of(-tail.length), first)));
    return equations;
  }

  /** Returns what A Z = 0 says of a, v, b, s, w and the trace. The entries u start at a place. */
  List<List<QuadraticTerm>> complementarity(int u) {
    int corner = place(head, head);
    List<List<QuadraticTerm>> equations = new ArrayList<>();
    List<QuadraticTerm> first = new ArrayList<>(List.of(new QuadraticTerm(1, corner, corner)));
    List<QuadraticTerm> trace =
        new ArrayList<>(List.of(new QuadraticTerm(tail.length, scale(), scale())));
    for (int i = 0; i < tail.length; i++) {
      int edge = place(head, tail[i]);
      first.add(new QuadraticTerm(1, edge, edge));
      trace.add(new QuadraticTerm(1, edge, edge));
      equations.add(
          List.of(new QuadraticTerm(1, u + i, corner), new QuadraticTerm(1, scale(), edge)));
      equations.add(
          List.of(
              new QuadraticTerm(1, corner, edge), new QuadraticTerm(tail.length, u + i, scale())));
      for (int j = 0; j < i; j++) {
        equations.add(
            List.of(
                new QuadraticTerm(1, u + i, place(head, tail[j])),
                new QuadraticTerm(-1, u + j, edge)));
      }
    }
    equations.add(first);
    equations.add(trace);
    return equations;
  }

  /** Returns a b - u v, in the entries of A alone. */
  List<QuadraticTerm> boundary(int u) {
    List<QuadraticTerm> sum =
        new ArrayList<>(List.of(new QuadraticTerm(1, place(head, head), scale())));
    for (int i = 0; i < tail.length; i++) {
      sum.add(new QuadraticTerm(-1, u + i, place(head, tail[i])));
    }
    return sum;
  }

  /** Takes points (x, Z), drops those at which b is 0, and gives the others their true W. */
  Parametrization completed(Parametrization all, ExpandedSdp sdp) {
    PrimeField field = all.field();
    double[] b = sdp.expand(block.get(tail[0], tail[0])).modulo(field);
    Parametrization points = all.degree() == 0 ? all : all.whereNotZero(all.numeratorOf(b));
    if (points.degree() == 0) {
      return points;
    }
    QuotientRing ring = new QuotientRing(field, points.q());
    double[] inverse = ring.inverse(Polynomials.scale(field, points.numeratorOf(b), -1));
    double[][] numerators = points.numerators().clone();
    int z = sdp.rational().variableCount();
    for (int i = 0; i < tail.length; i++) {
      double[] u = points.numeratorOf(sdp.expand(quotients.get(i)).modulo(field));
      double[] factor = ring.multiply(u, inverse);
      for (int j = 0; j <= i; j++) {
        numerators[z + place(tail[i], tail[j])] =
            ring.multiply(factor, numerators[z + place(head, tail[j])]);
      }
    }
    return new Parametrization(field, points.q(), points.q0(), numerators);
  }
}
