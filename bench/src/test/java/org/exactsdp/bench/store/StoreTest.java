package org.exactsdp.bench.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Interval;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.VariableGroup;
import org.exactsdp.bench.store.generated.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoreTest {
  private static final Program PROGRAM =
      new Program(
          List.of("α"),
          Program.Sense.MAXIMIZE,
          List.of(Rational.of(-1, 3), Rational.of(BigInteger.TEN.pow(40))),
          List.of(
              Constraint.semidefinite(
                  Pencil.of(
                      SymmetricMatrix.identity(2),
                      SymmetricMatrix.of(new long[] {0, 5}, new long[] {5, -7}))),
              new Constraint(
                  Constraint.Kind.EQUALITY, Pencil.scalar(List.of(Rational.ONE, Rational.ONE)))));

  @TempDir Path folder;

  @Test
  void programComesBackUnchanged() throws IOException {
    ProgramFile.write(folder.resolve("p.sdpb"), PROGRAM);
    assertEquals(PROGRAM, ProgramFile.read(folder.resolve("p.sdpb")));
    assertEquals(List.of(folder.resolve("p.sdpb")), files(folder));
  }

  /** A program for version 1 of the format, and some that need version 2. */
  static List<Program> programs() {
    Pencil pencil = PROGRAM.constraints().get(0).pencil();
    Pencil withLongNumber =
        Pencil.sparse(
            2,
            1,
            Map.of(
                1,
                SymmetricMatrix.sparse(
                    2, Map.of(2, new Rational(BigInteger.valueOf(-7).pow(801), BigInteger.TWO)))));
    AlgebraicNumber cubeRoot =
        new AlgebraicNumber(
            Stream.of(-2, 0, 0, 1).map(c -> BigInteger.valueOf(c)).toList(),
            new Interval(Rational.ONE, Rational.of(3, 2)));
    List<Rational> costs = List.of(Rational.ZERO, Rational.of(2, 3));
    return List.of(
        PROGRAM,
        PROGRAM.withGroups(List.of(new VariableGroup("P", VariableGroup.Shape.HERMITIAN, 1, 1, 0))),
        new Program(
            PROGRAM.variables(),
            PROGRAM.sense(),
            PROGRAM.objective(),
            List.of(
                new Constraint(
                    Constraint.Kind.MATRIX, pencil, List.of(withLongNumber, pencil), true, false),
                new Constraint(
                    Constraint.Kind.MATRIX, Pencil.sparse(2, 1, Map.of()), List.of(), false, true)),
            Optional.of(new Program.Field(cubeRoot, List.of(costs, PROGRAM.objective())))));
  }

  @Test
  void aSparseProgramTakesRoomOnlyForItsNonZeros() throws IOException {
    Map<Integer, SymmetricMatrix> matrices = new HashMap<>();
    for (int i = 0; i <= 5000; i++) {
      matrices.put(i, SymmetricMatrix.sparse(500, Map.of(25 * i, Rational.of(i - 9, 7))));
    }
    Program program = Program.minimize(Pencil.sparse(500, 5000, matrices), new long[5000]);
    byte[] content = ProgramFile.encode(program);
    assertTrue(content.length < 50 * 5000, content.length + " bytes");
    Pencil again = ProgramFile.decode("p", content).constraints().get(0).pencil();
    matrices.forEach((i, matrix) -> assertEquals(matrix.nonZeros(), again.matrix(i).nonZeros()));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void noFlippedBitOrCutGivesAnotherProgram(Program program) throws IOException {
    byte[] good = ProgramFile.encode(program);
    assertEquals(program, ProgramFile.decode("p.sdpb", good));
    List<byte[]> damaged = new ArrayList<>();
    for (int bit = 0; bit < 8 * good.length; bit++) {
      byte[] flipped = good.clone();
      flipped[bit / 8] ^= (byte) (1 << bit % 8);
      damaged.add(flipped);
      damaged.add(Arrays.copyOf(good, bit / 8));
    }
    int refused = 0;
    for (byte[] content : damaged) {
      try {
        assertEquals(program, ProgramFile.decode("p.sdpb", content));
      } catch (StoreException refusal) {
        assertTrue(refusal.getMessage().startsWith("p.sdpb: "));
        refused++;
      }
    }
    assertTrue(refused > 0.95 * damaged.size(), "only padding may change unnoticed");
  }

  @Test
  void laterFormatVersionIsNamed() {
    byte[] future = StoreFile.seal(StoreFile.VERSION + 1, Kind.PROGRAM, new byte[8]);
    Exception refusal = assertThrows(StoreException.class, () -> ProgramFile.decode("p", future));
    assertTrue(refusal.getMessage().contains("format version 3"));
  }

  @Test
  void checkpointReturnsEachBatchOnceAndSeesOtherShards() throws IOException {
    Checkpoint first = Checkpoint.open(folder, "program", 1, 2);
    Checkpoint second = Checkpoint.open(folder, "program", 2, 2);
    first.save("x-1", Map.of(101, new int[] {1, -2}, 103, new int[0]));
    assertEquals(Map.of(), first.load("x-1"));
    assertEquals(Map.of(), second.load("x-2"));
    assertArrayEquals(new int[] {1, -2}, second.load("x-1").get(101));
    second.save("x-1", Map.of(107, new int[] {3}));
    assertEquals(Map.of(), second.load("x-1"));
    assertEquals(Set.of(107), first.load("x-1").keySet());
    assertEquals(
        Set.of(101, 103, 107), Checkpoint.open(folder, "program", 1, 1).load("x-1").keySet());
    for (int prime = 0; prime < 6; prime++) {
      assertNotEquals(first.owns(prime), second.owns(prime));
    }
  }

  @Test
  void checkpointRefusesAnotherProgram() throws IOException {
    Checkpoint.open(folder, "program", 1, 1);
    Exception refusal =
        assertThrows(StoreException.class, () -> Checkpoint.open(folder, "other", 1, 1));
    assertTrue(refusal.getMessage().contains("another program"));
  }

  @Test
  void damagedBatchIsNamedWithItsRemedy() throws IOException {
    Checkpoint.open(folder, "program", 1, 1).save("x", Map.of(101, new int[] {1}));
    Path batch = files(folder.resolve("x")).get(0);
    Files.write(batch, Arrays.copyOf(Files.readAllBytes(batch), 60));
    Checkpoint reopened = Checkpoint.open(folder, "program", 1, 1);
    String message =
        assertThrows(UncheckedIOException.class, () -> reopened.load("x")).getMessage();
    assertTrue(message.startsWith(batch + ": damaged") && message.contains("delete"), message);
  }

  @Test
  void caseComesBackOnlyUnderItsOwnKey() throws IOException {
    CaseStore store = new CaseStore(folder);
    CaseStore.Entry entry = new CaseStore.Entry("a", Map.of("m", "3"), 101, List.of(4, -5));
    store.save(entry);
    assertEquals(Optional.of(entry), store.find("a"));
    assertEquals(Optional.empty(), store.find("b"));
    Files.copy(folder.resolve("a.case"), folder.resolve("b.case"));
    assertThrows(StoreException.class, () -> store.find("b"));
  }

  @Test
  void writingThroughALinkKeepsTheLink() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    AtomicFile.write(link, "new");
    assertEquals("new", Files.readString(target));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
