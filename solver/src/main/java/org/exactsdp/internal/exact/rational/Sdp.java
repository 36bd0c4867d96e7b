package org.exactsdp.internal.exact.rational;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;

/**
 * Minimise an affine objective while every block is positive semidefinite. A dual matrix Z is
 * written as the blocks' lower triangles, one after another.
 *
 * @param blocks pencils in the same n variables
 * @param objective n + 1 coefficients, the constant first
 */
public record Sdp(List<Pencil> blocks, List<Rational> objective) {
  public Sdp {
    blocks = List.copyOf(blocks);
    objective = List.copyOf(objective);
  }

  public int variableCount() {
    return objective.size() - 1;
  }

  public int[] blockSizes() {
    return blocks.stream().mapToInt(Pencil::size).toArray();
  }

  /** Returns the number of coordinates of a dual matrix. */
  public int entryCount() {
    return blocks.stream().mapToInt(block -> SymmetricMatrix.index(block.size(), 0)).sum();
  }

  public Sdp withObjective(List<Rational> other) {
    return new Sdp(blocks, other);
  }

  /** Returns the coefficients of &lt;Ai, Z&gt; as a linear form in the entries of Z. */
  public List<Rational> pairingWith(int i) {
    List<Rational> form = new ArrayList<>();
    for (Pencil block : blocks) {
      SymmetricMatrix matrix = block.matrix(i);
      form.addAll(
          SymmetricMatrix.of(
                  block.size(), (r, c) -> matrix.get(r, c).multiply(Rational.of(r == c ? 1 : 2)))
              .lowerTriangle());
    }
    return form;
  }

  /** Returns the affine function &lt;Z, A(x)&gt;, with its constant first. */
  public List<Rational> pairing(List<SymmetricMatrix> z) {
    List<Rational> affine = new ArrayList<>();
    for (int i = 0; i <= variableCount(); i++) {
      Rational sum = Rational.ZERO;
      for (int b = 0; b < blocks.size(); b++) {
        sum = sum.add(blocks.get(b).matrix(i).dot(z.get(b)));
      }
      affine.add(sum);
    }
    return affine;
  }

  /** Returns the trace of A(x) as an affine function. */
  public List<Rational> trace() {
    return pairing(blocks.stream().map(block -> SymmetricMatrix.identity(block.size())).toList());
  }

  /** Returns the blocks of Z as pencils in its entries, which follow this many other variables. */
  public List<Pencil> dualPencils(int variablesBefore) {
    int variables = variablesBefore + entryCount();
    List<Pencil> pencils = new ArrayList<>();
    int next = variablesBefore;
    for (Pencil block : blocks) {
      List<List<Rational>> entries = new ArrayList<>();
      while (entries.size() < SymmetricMatrix.index(block.size(), 0)) {
        entries.add(Vectors.unit(variables + 1, ++next));
      }
      pencils.add(Pencils.ofEntries(block.size(), variables, entries));
    }
    return pencils;
  }

  /** Returns the program in (x, Z) that asks both A(x) and Z to be positive semidefinite. */
  public Sdp withDualMatrix() {
    List<Pencil> both = new ArrayList<>();
    for (Pencil block : blocks) {
      List<SymmetricMatrix> matrices = new ArrayList<>(block.matrices());
      matrices.addAll(Collections.nCopies(entryCount(), SymmetricMatrix.zero(block.size())));
      both.add(new Pencil(matrices));
    }
    both.addAll(dualPencils(variableCount()));
    List<Rational> padded = new ArrayList<>(objective);
    padded.addAll(Vectors.zero(entryCount()));
    return new Sdp(both, padded);
  }
}
