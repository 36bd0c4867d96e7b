package org.exactsdp.internal.homotopy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.exactsdp.Pencil;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.run.Run;

/** Small programs for the tests of the homotopy curve. */
public final class SamplePrograms {
  private SamplePrograms() {}

  public static Run run(long seed) {
    return new Run(SolverOptions.defaults().withSeed(seed).withThreads(1));
  }

  /** Returns dense random blocks of these sizes, and a random objective. */
  public static SparseSdp dense(long seed, int n, int... sizes) {
    Random random = new Random(seed);
    Supplier<Rational> entry = () -> Rational.of(random.nextInt(2001) - 1000);
    List<Pencil> blocks = new ArrayList<>();
    for (int size : sizes) {
      blocks.add(
          new Pencil(
              Stream.generate(() -> SymmetricMatrix.of(size, (i, j) -> entry.get()))
                  .limit(n + 1)
                  .toList()));
    }
    return new SparseSdp(
        NumberField.RATIONALS,
        n,
        SparseVector.ofRationals(Stream.generate(entry).limit(n + 1).toList()),
        blocks.stream().map(Programs::block).toList());
  }

  /** Reads blocks from text, with a minimised objective. */
  public static SparseSdp parse(String text) {
    return Programs.asWritten(ProgramReader.parse(text));
  }
}
