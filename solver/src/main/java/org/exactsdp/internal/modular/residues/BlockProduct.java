package org.exactsdp.internal.modular.residues;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.exactsdp.internal.modular.PrimeField;
import org.exactsdp.internal.modular.kernels.Kernels;
import org.exactsdp.internal.modular.kernels.RowProducts;
import org.exactsdp.internal.run.Run;

/**
 * The sum of n words times n long constants, in about n^1.5 multiply-adds where a full table takes
 * n². All conversions between limbs and residues are such sums.
 *
 * <p>The words come in blocks and the results in groups, each of about √n. A constant is a short
 * factor for its place in its block times a long one for the block, and a group needs only a short
 * part of that, its link. So a group's sum is short too. It is found exactly, modulo {@link
 * AuxiliaryPrimes}, by three matrix products whose lanes hold {@link #WIDTH} integers: words to
 * blocks, blocks to groups, and groups to results. Thread-safe.
 */
final class BlockProduct {
  static final int WIDTH = 2 * Kernels.PANEL;

  /** The groups in the cache at one time. */
  private static final int GROUPS = 2 * Kernels.DEPTH;

  /** A matrix of small integers, each row to multiply one row of words. */
  @SuppressWarnings("ArrayRecordComponent")
  record Table(double[] entries, int[] rows, int columns) {
    static Table of(double[][] rows) {
      int columns = rows[0].length;
      double[] entries = new double[rows.length * columns + Kernels.DEPTH];
      for (int i = 0; i < rows.length; i++) {
        System.arraycopy(rows[i], 0, entries, i * columns, columns);
      }
      return new Table(entries, RowProducts.starts(0, rows.length, columns), columns);
    }

    /** Adds its transpose times some rows of words to a target row for each column. */
    void addTo(
        double[] target,
        int at,
        int[] targets,
        double[] words,
        int from,
        int[] sources,
        int width) {
      Kernels kernels = Kernels.forWork((long) entries.length * width);
      for (int lane = 0; lane < width; lane += Kernels.PANEL) {
        kernels.addProducts(
            target,
            at + lane,
            targets,
            0,
            columns,
            words,
            from + lane,
            sources,
            entries,
            rows,
            Math.min(Kernels.PANEL, width - lane));
      }
    }
  }

  /** Takes the results of each group. */
  interface Results {
    /**
     * Gets an exact sum for each column of the group's table, in rows of {@link #WIDTH}. They count
     * the auxiliary primes' product too often, by the numbers in the row after them.
     */
    void accept(int group, double[] sums);
  }

  /** One thread's arrays. */
  final class Batch {
    /** A row of {@link #WIDTH} for each place of each block. */
    final double[] words = new double[blocks.size() * auxiliary.blockSize() * WIDTH];

    private final double[] byBlock = new double[auxiliary.count() * spaced(blocks.size())];
    private final double[] byGroup = new double[auxiliary.count() * spaced(GROUPS)];
    private final double[] sums = new double[resultRows.length * WIDTH];

    /** Converts the words, and hands this batch back for reuse. */
    void finish(Results results) {
      wordsToBlocks();
      for (int first = 0; first < groups.size(); first += GROUPS) {
        int count = Math.min(GROUPS, groups.size() - first);
        blocksToGroups(first, count);
        for (int g = 0; g < count; g++) {
          Table table = groups.get(first + g);
          Arrays.fill(sums, 0);
          table.addTo(sums, 0, resultRows, byGroup, g * WIDTH, groupRows, WIDTH);
          for (int at = (table.columns - 1) * WIDTH; at < table.columns * WIDTH; at++) {
            sums[at] = Math.rint(sums[at]);
          }
          results.accept(first + g, sums);
        }
      }
      idle.add(this);
    }

    private void wordsToBlocks() {
      Arrays.fill(byBlock, 0);
      for (int k = 0; k < blocks.size(); k++) {
        Table table = blocks.get(k);
        int[] places = RowProducts.starts(0, table.rows.length, WIDTH);
        table.addTo(
            byBlock, k * WIDTH, blockRows, words, k * auxiliary.blockSize() * WIDTH, places, WIDTH);
      }
      auxiliary.reduce(byBlock, blockRows, blocks.size() * WIDTH);
    }

    private void blocksToGroups(int first, int count) {
      Arrays.fill(byGroup, 0);
      int[] linkRows = RowProducts.starts(first, blocks.size(), groups.size());
      for (int a = 0; a < auxiliary.count(); a++) {
        RowProducts.add(
            auxiliary.field(a),
            byGroup,
            RowProducts.starts(groupRows[a], count, WIDTH),
            links[a],
            linkRows,
            byBlock,
            RowProducts.starts(blockRows[a], blocks.size(), WIDTH),
            WIDTH);
      }
    }
  }

  private final AuxiliaryPrimes auxiliary;
  private final List<Table> blocks;
  private final List<Table> groups;

  /** For each auxiliary prime, the links by block and then group, times that prime's weight. */
  private final double[][] links;

  private final int[] blockRows;
  private final int[] groupRows;
  private final int[] resultRows;
  private final Queue<Batch> idle = new ConcurrentLinkedQueue<>();

  /**
   * What a group needs.
   *
   * @param digits of its links: a row for each place, with an entry for each block
   * @param places the value of each place, modulo the auxiliary primes
   * @param cofactors for each auxiliary prime, the product of the others as this group's results
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Group(double[][] digits, Table places, double[][] cofactors) {}

  /** Each block's table has the value of each place, modulo the auxiliary primes. */
  BlockProduct(
      AuxiliaryPrimes auxiliary,
      List<Table> blocks,
      int groupCount,
      IntFunction<Group> group,
      Run run) {
    this.auxiliary = auxiliary;
    this.blocks = blocks;
    links = new double[auxiliary.count()][blocks.size() * groupCount + Kernels.DEPTH];
    groups = run.parallel(groupCount, g -> link(g, groupCount, group.apply(g)));
    blockRows = RowProducts.starts(0, auxiliary.count(), spaced(blocks.size()));
    groupRows = RowProducts.starts(0, auxiliary.count(), spaced(GROUPS));
    resultRows =
        RowProducts.starts(0, groups.stream().mapToInt(Table::columns).max().orElseThrow(), WIDTH);
  }

  /** A cache line more keeps the rows of different primes out of the same sets of the cache. */
  private static int spaced(int rows) {
    return rows * WIDTH + Kernels.PANEL / 2;
  }

  private Table link(int g, int groupCount, Group group) {
    int width = RowProducts.padded(blocks.size());
    double[] digits = new double[group.digits.length * width];
    for (int place = 0; place < group.digits.length; place++) {
      System.arraycopy(group.digits[place], 0, digits, place * width, blocks.size());
    }
    int[] rows = RowProducts.starts(0, auxiliary.count(), width);
    double[] residues = new double[rows.length * width];
    group.places.addTo(
        residues, 0, rows, digits, 0, RowProducts.starts(0, group.digits.length, width), width);
    auxiliary.reduce(residues, rows, width);
    double[][] results = new double[rows.length][];
    for (int a = 0; a < rows.length; a++) {
      PrimeField field = auxiliary.field(a);
      for (int k = 0; k < blocks.size(); k++) {
        links[a][k * groupCount + g] = field.multiply(residues[rows[a] + k], auxiliary.weight(a));
      }
      // A sum is under a quarter of the primes' product, so these fractions add up to nearly a
      // whole.
      results[a] = Arrays.copyOf(group.cofactors[a], group.cofactors[a].length + 1);
      results[a][results[a].length - 1] = field.reciprocal();
    }
    return Table.of(results);
  }

  /** Returns a batch whose words are all 0. */
  Batch batch() {
    Batch batch = idle.poll();
    if (batch == null) {
      return new Batch();
    }
    Arrays.fill(batch.words, 0);
    return batch;
  }

  /** Cuts a list into blocks or groups. */
  static <T> List<List<T>> cut(List<T> all, int size) {
    List<List<T>> parts = new ArrayList<>();
    for (int from = 0; from < all.size(); from += size) {
      parts.add(all.subList(from, Math.min(all.size(), from + size)));
    }
    return parts;
  }
}
