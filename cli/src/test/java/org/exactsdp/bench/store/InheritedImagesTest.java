package org.exactsdp.bench.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SolverOptions;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.format.ProgramReader;
import org.exactsdp.internal.exact.field.NumberField;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.program.Programs;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.homotopy.CriticalEquations;
import org.exactsdp.internal.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 0.1.0 drew other primes, and its images must still spare their computation. */
class InheritedImagesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  private final Program program = ProgramReader.read(RELEASED.resolve("dense.lmi"));

  private AlgebraicNumber value(Path folder, int factor) throws IOException {
    SolverOptions options = SolverOptions.defaults().withThreads(1);
    String identity =
        LmiWriter.write(program)
            + List.of(options.seed(), options.method(), options.lifting(), options.certify());
    Run run = new Run(options, Checkpoint.open(folder, identity, 1, 1));
    run.bindTo(program);
    SparseSdp sdp =
        new SparseSdp(
            NumberField.RATIONALS,
            3,
            Programs.objective(program, NumberField.RATIONALS).scale(Scalar.of(factor)),
            List.of(Programs.block(program.constraints().get(0).pencil())));
    return CriticalEquations.pair(sdp, new int[] {2}, Collections.nCopies(3, Rational.ZERO), run)
        .orElseThrow()
        .value();
  }

  private static Path released(Path copy) throws IOException {
    Path source = RELEASED.resolve("checkpoint");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file).toString()));
      }
    }
    return copy;
  }

  private static long newBatches(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getParent().toString().contains("-v2-")).count();
    }
  }

  @Test
  void releasedImagesAreUsed(@TempDir Path scratch) throws IOException {
    Path fresh = scratch.resolve("fresh");
    Path old = released(scratch.resolve("old"));
    assertEquals(value(fresh, 1), value(old, 1));
    assertTrue(newBatches(old) < newBatches(fresh), newBatches(old) + " " + newBatches(fresh));
  }

  @Test
  void imagesOfOtherEquationsUnderTheSameLabelAreNot(@TempDir Path scratch) throws IOException {
    Path fresh = scratch.resolve("fresh");
    Path old = released(scratch.resolve("old"));
    assertEquals(value(fresh, 3), value(old, 3));
    assertEquals(newBatches(fresh), newBatches(old));
  }
}
