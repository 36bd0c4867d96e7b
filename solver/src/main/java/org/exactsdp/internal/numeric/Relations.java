package org.exactsdp.internal.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.internal.linear.Dyadics;
import org.exactsdp.internal.linear.Echelon;
import org.exactsdp.internal.linear.Lattice;
import org.exactsdp.internal.linear.Matrices;
import org.exactsdp.internal.linear.Vectors;
import org.exactsdp.internal.run.Run;

/** Guesses integer relations between numbers that are known to many bits after the point. */
public final class Relations {
  private final int bits;
  private final Run run;

  public Relations(int bits, Run run) {
    this.bits = bits;
    this.run = run;
  }

  /** Returns 1, t, ..., t^(count - 1). */
  public List<Rational> powers(Rational t, int count) {
    List<Rational> powers = new ArrayList<>(List.of(Rational.ONE));
    while (powers.size() < count) {
      powers.add(Dyadics.round(powers.get(powers.size() - 1).multiply(t), bits + 64));
    }
    return powers;
  }

  /** Returns the first polynomial, by degree, that seems to have the root t. */
  public Optional<List<Rational>> polynomial(Rational t, int leastDegree, int mostDegree) {
    Optional<List<Rational>> relation = Optional.empty();
    for (int degree = leastDegree;
        degree <= mostDegree && relation.isEmpty();
        degree += leastDegree) {
      relation = among(powers(t, degree + 1));
    }
    return relation;
  }

  /**
   * Returns coprime integers, the last positive, whose combination of the numbers seems to be 0.
   * The lattice sees at most three quarters of the bits, so the rest is a test that chance cannot
   * pass.
   */
  public Optional<List<Rational>> among(List<Rational> numbers) {
    int size = numbers.size();
    List<List<Rational>> basis = new Echelon(size).kernel();
    // Feeding the bits in a few at a time keeps the lattice's numbers short, and stops early.
    for (int seen = 32; seen <= 3 * bits / 4; seen += 32) {
      List<List<Rational>> rows = new ArrayList<>();
      for (List<Rational> vector : basis) {
        rows.add(
            Vectors.prepend(
                Dyadics.round(Dyadics.scale(Vectors.dot(vector, numbers), seen), 0), vector));
      }
      List<List<Rational>> columns = Matrices.transpose(basis, size);
      basis =
          Lattice.reduce(truncatedGram(rows), run::checkAlive)
              .orElse(new Echelon(size).kernel())
              .stream()
              .map(change -> Matrices.times(columns, change))
              .toList();
      List<Rational> relation = basis.get(0);
      Rational miss = Vectors.dot(relation, numbers);
      int sign = relation.get(size - 1).signum();
      if (sign != 0 && (miss.isZero() || Dyadics.log2(miss) - length(relation) < -7 * bits / 8)) {
        return Optional.of(Vectors.scale(Rational.of(sign), relation));
      }
    }
    return Optional.empty();
  }

  /** Returns the Gram matrix of the rows' leading bits, which are all that reduction looks at. */
  private static SymmetricMatrix truncatedGram(List<List<Rational>> rows) {
    int shortest = rows.stream().mapToInt(row -> length(Vectors.tail(row))).min().orElseThrow();
    int dropped = Math.max(0, shortest - 24);
    return Matrices.gram(rows.stream().map(row -> Dyadics.round(row, -dropped)).toList());
  }

  private static int length(List<Rational> integers) {
    return integers.stream().mapToInt(entry -> entry.numerator().bitLength()).max().orElse(0);
  }
}
