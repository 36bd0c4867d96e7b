package org.exactsdp.internal.exact.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.Definiteness;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * Minimise an affine objective ℓ(x) while every block is positive semidefinite. A multiplier Z has
 * one semidefinite matrix for each block, with &lt;Ai, Z&gt; = ℓi, and bounds the objective from
 * below by ℓ0 - &lt;A0, Z&gt;.
 *
 * @param field holds all the data
 * @param variableCount n
 * @param objective ℓ
 * @param blocks in the variables 1 to n
 */
public record SparseSdp(
    NumberField field, int variableCount, SparseVector objective, List<Block> blocks) {
  public SparseSdp {
    blocks = List.copyOf(blocks);
  }

  public int[] blockSizes() {
    return blocks.stream().mapToInt(Block::size).toArray();
  }

  /** Returns the number of entries of all blocks, which is that of a multiplier. */
  public int entryCount() {
    return blocks.stream().mapToInt(block -> block.entries().size()).sum();
  }

  public SparseSdp withObjective(SparseVector other) {
    return new SparseSdp(field, variableCount, other, blocks);
  }

  public SparseSdp withBlocks(List<Block> others) {
    return new SparseSdp(field, variableCount, objective, others);
  }

  /** Returns the program in new variables. */
  public SparseSdp on(AffineMap space) {
    return space.isIdentity()
        ? this
        : new SparseSdp(
            field,
            space.dimension(),
            space.pull(objective),
            blocks.stream().map(block -> block.map(space::pull)).toList());
  }

  public SparseSdp over(Extension extension) {
    return new SparseSdp(
        extension.to(),
        variableCount,
        objective.map(extension::map),
        blocks.stream().map(block -> block.over(extension)).toList());
  }

  /** Returns the blocks of A(x). */
  public List<Matrix> at(List<Scalar> x) {
    return blocks.stream().map(block -> block.at(x)).toList();
  }

  /** Returns the affine function &lt;Z, A(x)&gt;. */
  public SparseVector pairing(List<Matrix> z) {
    SparseVector.Sum sum = new SparseVector.Sum();
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).addPairing(z.get(b), sum);
    }
    return sum.build();
  }

  /** Returns &lt;A0, Z&gt;, ..., &lt;An, Z&gt; as linear forms in Z's lower triangles. */
  public List<SparseVector> pairings() {
    List<SparseVector.Sum> pairings =
        Stream.generate(SparseVector.Sum::new).limit(variableCount + 1L).toList();
    int unknown = 0;
    for (Block block : blocks) {
      for (SparseVector entry : block.pairingTerms()) {
        unknown++;
        for (int k = 0; k < entry.count(); k++) {
          pairings.get(entry.place(k)).add(unknown, entry.value(k));
        }
      }
    }
    return pairings.stream().map(SparseVector.Sum::build).toList();
  }

  /** Returns the blocks of Z, whose entries are the variables that follow so many others. */
  public List<Block> multiplierBlocks(int variablesBefore) {
    List<Block> duals = new ArrayList<>();
    int next = variablesBefore + 1;
    for (Block block : blocks) {
      SparseVector[] unknowns =
          IntStream.range(next, next + block.entries().size())
              .mapToObj(SparseVector::unit)
              .toArray(SparseVector[]::new);
      duals.add(block.multiplierBlock(unknowns));
      next += unknowns.length;
    }
    return duals;
  }

  /** Returns the multiplier with these entries; this undoes {@link SparseProgram#flatten}. */
  public List<Matrix> multiplier(List<Scalar> entries) {
    List<Matrix> z = new ArrayList<>();
    int next = 0;
    for (Block block : blocks) {
      int first = next;
      z.add(block.shaped(k -> entries.get(first + k)));
      next += block.entries().size();
    }
    return z;
  }

  /** Returns the program in (x, Z) that asks both A(x) and Z to be semidefinite. */
  public SparseSdp withMultiplier() {
    return new SparseSdp(
        field,
        variableCount + entryCount(),
        objective,
        Stream.concat(blocks.stream(), multiplierBlocks(variableCount).stream()).toList());
  }

  /** Returns the trace of A(x) as an affine function. */
  public SparseVector trace() {
    return pairing(blocks.stream().map(block -> Matrix.identity(block.size())).toList());
  }

  /** Returns ℓ(x) - &lt;Z, A(x)&gt;, which for a multiplier is constant: its bound. */
  public SparseVector slack(List<Matrix> z) {
    return objective.plus(Scalar.of(-1), pairing(z));
  }

  /** Tells whether Z meets its equations, and its bound is the objective at x. */
  public boolean closesGap(PrimalDualPair pair) {
    return slack(pair.z()).equals(SparseVector.of(0, objective.at(pair.x())));
  }

  /** Tells whether the pair closes the gap, and both A(x) and Z are semidefinite. */
  public boolean isOptimal(PrimalDualPair pair, Run run) {
    SparseSdp extended = over(pair.extension());
    return extended.closesGap(pair)
        && Definiteness.areSemidefinite(pair.z(), run)
        && Definiteness.areSemidefinite(extended.at(pair.x()), run);
  }

  /** Tells whether every block is definite at x. */
  public boolean isInterior(List<Scalar> x, Run run) {
    return blocks.stream().allMatch(block -> Definiteness.isDefinite(block.at(x), run));
  }

  /** Returns the entries of all blocks. */
  public List<SparseVector> entries() {
    List<SparseVector> entries = new ArrayList<>();
    blocks.forEach(block -> entries.addAll(block.entries()));
    return entries;
  }

  /** Returns the multiplier whose blocks are all 0. */
  public List<Matrix> zeroMultiplier() {
    return blocks.stream().map(block -> block.shaped(k -> Scalar.ZERO)).toList();
  }
}
