package org.exactsdp.internal.zerodim.sequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Echelon;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;

/**
 * Multiplication by t on a basis of chains e, t e, t² e, ...: only the product of a chain's top
 * needs a row of a matrix. A Krylov sequence costs a multiply-add for each entry and term, at the
 * speed of the cache, so it pays to change to a basis of few chains first, by matrix products.
 *
 * <p>In a round of that change, each of {@link #GROWING} chains takes t times its top into the
 * basis, in exchange for the top of a chain that shrinks. The rounds' plan is the same at every
 * prime. Where an exchange is singular they stop early, with a basis as valid as any.
 */
public final class Chains {
  private static final int GROWING = 2 * Kernels.DEPTH;

  /**
   * A chain of basis elements.
   *
   * @param row the matrix's row for t times its top
   * @param slots the matrix's columns for its elements, lowest first
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Chain(int row, int[] slots) {
    public int top() {
      return slots[slots.length - 1];
    }
  }

  /**
   * The plan of one round.
   *
   * @param slots the columns that are exchanged
   * @param shrinking where the rows of their chains start
   * @param others where all rows start that are in use, but the growing chains'
   * @param tops the columns of the tops of the chains that are left and do not grow
   * @param topRows where the rows of those chains start
   * @param below for each column, that of the element before it in its chain, or one that is 0
   * @param after the chains that the round leaves
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Round(
      int[] slots,
      int[] shrinking,
      int[] others,
      int[] tops,
      int[] topRows,
      int[] below,
      List<Chain> after) {}

  private final List<Chain> first;
  private final int dimension;
  private final int stride;
  private final int rows;
  private final int[] growing;
  private final List<Round> rounds = new ArrayList<>();

  /**
   * The chains' rows are the matrix's first. Any further ones follow the change of basis.
   *
   * @param staying chains that must not shrink
   * @param free the others
   * @param rows of the matrix
   */
  public Chains(List<Chain> staying, List<Chain> free, int rows) {
    List<Chain> now = new ArrayList<>(staying);
    now.addAll(free);
    this.dimension = now.stream().mapToInt(chain -> chain.slots.length).sum();
    this.stride = RowProducts.padded(dimension);
    this.rows = rows;
    // The longest grow, since only a top of high degree has a product with all the others in it.
    now.sort(Comparator.comparingInt(chain -> -chain.slots.length));
    List<Chain> rest = now.subList(Math.min(GROWING, now.size()), now.size());
    rest.sort(Comparator.comparing(chain -> !staying.contains(chain)));
    int kept = GROWING + (int) rest.stream().filter(staying::contains).count();
    first = List.copyOf(now);
    growing = starts(now.subList(0, Math.min(GROWING, now.size())));
    if (now.size() >= kept + GROWING) {
      int elements = now.stream().skip(kept).mapToInt(chain -> chain.slots.length).sum();
      for (int left = elements / GROWING; left > 0 && now.size() >= kept + GROWING; left--) {
        rounds.add(round(now, kept, left));
        now = rounds.get(rounds.size() - 1).after;
      }
    }
  }

  /** Short chains go first, which shrinks the matrix soonest, unless a long one cannot wait. */
  private Round round(List<Chain> before, int kept, int roundsLeft) {
    List<Chain> free = new ArrayList<>(before.subList(kept, before.size()));
    free.sort(
        Comparator.comparingInt(
            chain -> chain.slots.length >= roundsLeft ? 0 : chain.slots.length));
    List<Chain> shrinking = free.subList(0, GROWING);
    int[] slots = shrinking.stream().mapToInt(Chain::top).toArray();
    List<Chain> after = new ArrayList<>(before.subList(0, kept));
    for (int i = 0; i < GROWING; i++) {
      int[] longer = Arrays.copyOf(after.get(i).slots, after.get(i).slots.length + 1);
      longer[longer.length - 1] = slots[i];
      after.set(i, new Chain(after.get(i).row, longer));
      Chain chain = shrinking.get(i);
      if (chain.slots.length > 1) {
        after.add(new Chain(chain.row, Arrays.copyOf(chain.slots, chain.slots.length - 1)));
      }
    }
    after.addAll(free.subList(GROWING, free.size()));
    int[] below = new int[dimension];
    for (Chain chain : after) {
      for (int j = 0; j < chain.slots.length; j++) {
        below[chain.slots[j]] = j == 0 ? stride : chain.slots[j - 1];
      }
    }
    int[] chainRows = starts(before.subList(GROWING, before.size()));
    int[] others = Arrays.copyOf(chainRows, chainRows.length + rows - first.size());
    for (int i = chainRows.length; i < others.length; i++) {
      others[i] = (first.size() + i - chainRows.length) * stride;
    }
    List<Chain> resting = after.subList(GROWING, after.size());
    int[] tops = resting.stream().mapToInt(Chain::top).toArray();
    return new Round(slots, starts(shrinking), others, tops, starts(resting), below, after);
  }

  private int[] starts(List<Chain> chains) {
    return chains.stream().mapToInt(chain -> chain.row * stride).toArray();
  }

  /** Returns arrays for one thread's changes of basis. */
  public Change newChange() {
    return new Change();
  }

  /**
   * Between rounds the growing chains' rows N mean L o = N b, for their products o, the basis b and
   * a square matrix L, since the next exchange would undo a division by L.
   */
  public final class Change {
    private final int size = rounds.isEmpty() ? 0 : GROWING;
    private final Echelon echelon = new Echelon();
    private final int[] exchangedRows = RowProducts.starts(0, size, stride + 1);
    private final int[] inverseRows = RowProducts.starts(size, size, 2 * size);
    private final double[] exchanged = new double[size * (stride + 1)];
    private final double[] square = new double[2 * size * size + Kernels.DEPTH];
    private final double[] factors = new double[size * rows + Kernels.DEPTH];

    /** L, column after column. */
    private final double[] left = new double[size * size];

    /** Rewrites the matrix in the new basis, and returns that. */
    public List<Chain> apply(PrimeField field, double[] matrix) {
      Arrays.fill(left, 0);
      for (int i = 0; i < size; i++) {
        left[i * size + i] = 1;
      }
      List<Chain> chains = first;
      for (Round round : rounds) {
        if (!exchange(field, matrix, round)) {
          break;
        }
        advance(field, matrix, round);
        chains = round.after;
      }
      if (size > 0) {
        divideByLeft(field, matrix);
      }
      return chains;
    }

    /** Solves for the elements that leave, and puts that into the other rows. */
    private boolean exchange(PrimeField field, double[] matrix, Round round) {
      gather(matrix, growing, round.slots, square, 2 * size);
      if (echelon.invert(field, square, size) < size) {
        return false;
      }
      for (int j = 0; j < size; j++) {
        for (int i = 0; i < size; i++) {
          matrix[growing[i] + round.slots[j]] = -left[j * size + i];
        }
      }
      timesInverse(field, matrix);
      int count = round.others.length;
      gather(matrix, round.others, round.slots, factors, count);
      for (int row : round.others) {
        for (int slot : round.slots) {
          matrix[row + slot] = 0;
        }
      }
      int[] factorRows = RowProducts.starts(0, size, count);
      RowProducts.add(
          field, matrix, round.others, factors, factorRows, exchanged, exchangedRows, stride);
      return true;
    }

    /** t times an element that left is known in two ways, which gives the next L o = N b. */
    private void advance(PrimeField field, double[] matrix, Round round) {
      gather(exchanged, exchangedRows, round.slots, left, size);
      for (int i = 0; i < size; i++) {
        subtractShifted(matrix, round.shrinking[i], exchangedRows[i], round.below, growing[i]);
        System.arraycopy(exchanged, exchangedRows[i], matrix, round.shrinking[i], stride);
      }
      // With L on the left, the rest of the shifted row changes its sign.
      int count = round.tops.length;
      gather(exchanged, exchangedRows, round.tops, factors, size);
      for (int i = 0; i < count * size; i++) {
        factors[i] = -factors[i];
      }
      int[] factorRows = RowProducts.starts(0, count, size);
      RowProducts.add(field, matrix, growing, factors, factorRows, matrix, round.topRows, stride);
    }

    private void subtractShifted(double[] matrix, int from, int row, int[] below, int to) {
      for (int slot = 0; slot < below.length; slot++) {
        matrix[to + slot] = matrix[from + slot] - exchanged[row + below[slot]];
      }
    }

    /** L is a product of matrices that were inverted, so it can be too. */
    private void divideByLeft(PrimeField field, double[] matrix) {
      for (int i = 0; i < size * size; i++) {
        square[i + i / size * size] = -left[i];
      }
      echelon.invert(field, square, size);
      timesInverse(field, matrix);
      for (int i = 0; i < size; i++) {
        System.arraycopy(exchanged, exchangedRows[i], matrix, growing[i], stride);
      }
    }

    private void timesInverse(PrimeField field, double[] matrix) {
      Arrays.fill(exchanged, 0);
      RowProducts.add(
          field, exchanged, exchangedRows, square, inverseRows, matrix, growing, stride);
    }
  }

  /** Copies a submatrix, column after column. */
  private static void gather(
      double[] matrix, int[] rows, int[] columns, double[] into, int stride) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        into[j * stride + i] = matrix[rows[i] + columns[j]];
      }
    }
  }
}
