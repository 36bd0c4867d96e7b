package org.exactsdp.internal.floating.fourier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A bilinear map: each output is a sum of products of one left and one right factor. */
public final class ProductSums {
  /** A product, by the indices of its factors. */
  public record Term(int left, int right) {}

  /** For each term, the places of its factors' cells. */
  final int[] left;

  final int[] right;

  /** For each output, where its terms end. */
  final int[] ends;

  public ProductSums(List<List<Term>> outputs) {
    List<Term> terms = outputs.stream().flatMap(List::stream).toList();
    left = terms.stream().mapToInt(term -> term.left * ComplexKernels.CELL).toArray();
    right = terms.stream().mapToInt(term -> term.right * ComplexKernels.CELL).toArray();
    ends = outputs.stream().mapToInt(List::size).toArray();
    Arrays.parallelPrefix(ends, Integer::sum);
  }

  /** Returns a matrix, which is the left factors row by row, times a vector. */
  public static ProductSums matrixTimesVector(int rows, int columns) {
    return new ProductSums(
        IntStream.range(0, rows)
            .mapToObj(
                i ->
                    IntStream.range(0, columns)
                        .mapToObj(j -> new Term(i * columns + j, j))
                        .toList())
            .toList());
  }

  public int outputs() {
    return ends.length;
  }

  public int terms() {
    return left.length;
  }
}
