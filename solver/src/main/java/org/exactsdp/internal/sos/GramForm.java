package org.exactsdp.internal.sos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.run.Run;

/**
 * The general right side of an identity, linear in its unknowns: the lower triangles of the Gram
 * matrices, and then the multipliers' coefficients. They have the places 1, 2 and so on. Saved
 * witnesses depend on this order.
 */
public final class GramForm {
  private static final Scalar HALF = Scalar.of(2).inverse();

  private final SosConstraint asked;
  private final Ansatz ansatz;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Monomial, SparseVector.Sum> sums = new HashMap<>();
  private final List<SortedMap<Monomial, SparseVector>> entries = new ArrayList<>();
  private int unknownCount;

  /**
   * Returns Putinar's form of an order that fits.
   *
   * @throws org.exactsdp.LimitException before anything is built, if it is too large
   */
  public static GramForm of(SosConstraint asked, int order, Run run) {
    if (order < asked.leastOrder()) {
      throw new IllegalArgumentException(
          "the order must be at least "
              + asked.leastOrder()
              + ", not "
              + order
              + ": twice the order bounds the degree of the polynomial and of each constraint");
    }
    return new GramForm(asked, Ansatz.putinar(asked, order, run), run);
  }

  /** Returns the form of any ansatz for one polynomial. */
  static GramForm of(Ansatz ansatz, int variables, Run run) {
    SosConstraint shape = new SosConstraint(variables, 1, List.of(Set.of()), List.of(), List.of());
    return new GramForm(shape, ansatz, run);
  }

  private GramForm(SosConstraint asked, Ansatz ansatz, Run run) {
    this.asked = asked;
    this.ansatz = ansatz;
    for (Ansatz.Part part : ansatz.squares()) {
      List<Polynomial> u = part.basis();
      int first = unknownCount + 1;
      for (int i = 0; i < u.size(); i++) {
        run.checkAlive();
        Polynomial once = u.get(i).times(part.factors());
        Polynomial twice = once.plus(Scalar.ONE, once);
        for (int j = 0; j <= i; j++) {
          addUnknown((i == j ? once : twice).times(u.get(j)));
        }
      }
      blocks.add(
          Block.of(u.size(), (i, j) -> SparseVector.unit(first + SymmetricMatrix.index(i, j))));
    }
    for (Ansatz.Part part : ansatz.multipliers()) {
      run.checkAlive();
      part.basis().forEach(u -> addUnknown(u.times(part.factors())));
    }
    for (var support : asked.support()) {
      SortedMap<Monomial, SparseVector> entry = new TreeMap<>();
      support.forEach(u -> entry.put(u, SparseVector.ZERO));
      entries.add(entry);
    }
    sums.forEach(
        (u, sum) -> {
          int[] rows = rowsOf(u);
          entries
              .get(SymmetricMatrix.index(rows[1], rows[0]))
              .put(
                  u.resized(asked.variables()),
                  sum.build().scale(rows[0] == rows[1] ? Scalar.ONE : HALF));
        });
    sums.clear();
  }

  private void addUnknown(Polynomial term) {
    unknownCount++;
    term.terms()
        .forEach(
            (u, c) -> sums.computeIfAbsent(u, key -> new SparseVector.Sum()).add(unknownCount, c));
  }

  /** Returns the first and the last row whose variable y is in a monomial. */
  private int[] rowsOf(Monomial u) {
    int first = 0;
    int last = asked.rows() - 1;
    while (first < last && u.get(asked.variables() + first) == 0) {
      first++;
    }
    while (first < last && u.get(asked.variables() + last) == 0) {
      last--;
    }
    return new int[] {first, last};
  }

  public int unknownCount() {
    return unknownCount;
  }

  /** Returns the Gram matrices, each of which must be semidefinite. */
  public List<Block> blocks() {
    return Collections.unmodifiableList(blocks);
  }

  /**
   * Returns the coefficients of an entry as linear forms. Every monomial of the support has one,
   * which is 0 if no unknown reaches it.
   */
  public SortedMap<Monomial, SparseVector> coefficients(int row, int column) {
    return Collections.unmodifiableSortedMap(entries.get(SymmetricMatrix.index(row, column)));
  }

  int gramEntries() {
    return blocks.stream().mapToInt(block -> block.entries().size()).sum();
  }

  /** Returns the same form, in which a basis that spans 1 ends with it. So does its LDL'. */
  GramForm withConstantsLast(Run run) {
    List<Ansatz.Part> squares = new ArrayList<>();
    for (Ansatz.Part part : ansatz.squares()) {
      PolynomialSpace span = new PolynomialSpace(run);
      part.basis().forEach(span::add);
      boolean spansOne = span.leads(Monomial.one(asked.variables()));
      squares.add(spansOne ? new Ansatz.Part(part.factors(), span.rows()) : part);
    }
    return new GramForm(asked, new Ansatz(squares, ansatz.multipliers()), run);
  }

  Ansatz ansatz() {
    return ansatz;
  }

  /** Returns the form whose squares have, in each block, the span of a matrix's rows. */
  GramForm within(List<Matrix> bases, Run run) {
    return new GramForm(asked, ansatz.within(bases), run);
  }

  /**
   * Returns the terms at values that make every Gram matrix semidefinite, unchecked.
   *
   * @param inclusion leads from the field of the constraints to that of the values
   */
  public Identity identity(List<Scalar> values, Extension inclusion, Run run) {
    List<Identity.Square> squares = new ArrayList<>();
    int place = 0;
    for (int b = 0; b < blocks.size(); b++) {
      squares.addAll(
          squares(blocks.get(b).at(values), ansatz.squares().get(b).over(inclusion), run));
      place += blocks.get(b).entries().size();
    }
    List<Identity.Multiple> multiples = new ArrayList<>();
    for (Ansatz.Part own : ansatz.multipliers()) {
      Ansatz.Part part = own.over(inclusion);
      Polynomial multiplier = part.combination(values.subList(place, place + part.basis().size()));
      if (!multiplier.isZero()) {
        multiples.add(new Identity.Multiple(multiplier, part.factors().get(0)));
      }
      place += part.basis().size();
    }
    return new Identity(squares, multiples);
  }

  /** Returns the vector v for which the square of a base is the matrix v v'. */
  public List<Polynomial> vector(Polynomial base) {
    List<Polynomial> vector = new ArrayList<>();
    for (int row = 0; row < asked.rows(); row++) {
      vector.add(part(base, row, row));
    }
    return vector;
  }

  /** Returns an entry of the symmetric matrix that a multiplier stands for. */
  public Polynomial entry(Polynomial multiplier, int row, int column) {
    Polynomial both = part(multiplier, Math.min(row, column), Math.max(row, column));
    return row == column ? both : both.map(HALF::multiply);
  }

  private Polynomial part(Polynomial form, int first, int last) {
    Map<Monomial, Scalar> terms = new HashMap<>(form.terms());
    terms.keySet().removeIf(u -> !Arrays.equals(rowsOf(u), new int[] {first, last}));
    return new Polynomial(terms).resized(asked.variables());
  }

  /** Factors a Gram matrix as L D L', and moves each column's denominators into its weight. */
  private static List<Identity.Square> squares(Matrix gram, Ansatz.Part part, Run run) {
    int size = gram.rows();
    Scalar[][] a = new Scalar[size][];
    Arrays.setAll(a, i -> gram.row(i).toArray(new Scalar[0]));
    List<Identity.Square> squares = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (a[k][k].isZero()) {
        continue;
      }
      Scalar inverse = a[k][k].inverse();
      List<Scalar> column = new ArrayList<>(Collections.nCopies(size, Scalar.ZERO));
      column.set(k, Scalar.ONE);
      for (int i = k + 1; i < size; i++) {
        run.checkAlive();
        Scalar factor = a[i][k].multiply(inverse);
        column.set(i, factor);
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].subtract(factor.multiply(a[j][k]));
        }
      }
      Polynomial base = part.combination(column);
      Scalar common = Scalar.of(Scalar.commonDenominator(base.terms().values()));
      if (base.coefficient(base.leading()).signum() < 0) {
        common = common.negate();
      }
      squares.add(
          new Identity.Square(
              a[k][k].divide(common.multiply(common)), base.map(common::multiply), part.factors()));
    }
    return squares;
  }
}
