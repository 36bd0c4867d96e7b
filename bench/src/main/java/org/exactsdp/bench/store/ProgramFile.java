package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.bench.store.generated.Kind;
import org.exactsdp.bench.store.generated.StoredConstraint;
import org.exactsdp.bench.store.generated.StoredProgram;

/** The binary form of a program. It loses nothing: names, sense and kinds of constraint stay. */
public final class ProgramFile {
  /** The usual ending of such a file. */
  public static final String ENDING = ".sdpb";

  private ProgramFile() {}

  /** Tells from a file's first eight bytes whether it belongs to the store. */
  public static boolean recognises(byte[] content) {
    return StoreFile.hasIdentifier(content);
  }

  /** Reads a program. */
  public static Program read(Path file) throws IOException {
    return decode(file.toString(), Files.readAllBytes(file));
  }

  /** Writes a program, whole or not at all. */
  public static void write(Path file, Program program) throws IOException {
    AtomicFile.write(file, encode(program));
  }

  /** Reads the content of a file; the name is for messages. */
  public static Program decode(String name, byte[] content) throws StoreException {
    return StoreFile.open(
        name, content, Kind.PROGRAM, "convert the program again", ProgramFile::program);
  }

  /** Returns the content of the program's file. */
  public static byte[] encode(Program program) {
    FlatBufferBuilder builder = new FlatBufferBuilder();
    int[] constraints = program.constraints().stream().mapToInt(c -> add(builder, c)).toArray();
    int root =
        StoredProgram.createStoredProgram(
            builder,
            StoreFile.vector(builder, program.variables()),
            program.sense() == Program.Sense.MAXIMIZE,
            StoreFile.vector(builder, program.objective()),
            StoredProgram.createConstraintsVector(builder, constraints));
    return StoreFile.seal(Kind.PROGRAM, builder, root);
  }

  private static int add(FlatBufferBuilder builder, Constraint constraint) {
    List<Rational> entries =
        constraint.pencil().matrices().stream().flatMap(a -> a.lowerTriangle().stream()).toList();
    return StoredConstraint.createStoredConstraint(
        builder,
        builder.createString(constraint.kind().name()),
        constraint.pencil().size(),
        StoreFile.vector(builder, entries));
  }

  private static Program program(ByteBuffer payload) {
    StoredProgram stored = StoredProgram.getRootAsStoredProgram(payload);
    int n = stored.variablesLength();
    return new Program(
        StoreFile.list(n, stored::variables),
        stored.maximize() ? Program.Sense.MAXIMIZE : Program.Sense.MINIMIZE,
        StoreFile.list(stored.objectiveLength(), i -> Rational.parse(stored.objective(i))),
        StoreFile.list(stored.constraintsLength(), i -> constraint(stored.constraints(i), n)));
  }

  private static Constraint constraint(StoredConstraint stored, int n) {
    int m = stored.size();
    int triangle = Math.multiplyExact(m, m + 1) / 2;
    if (stored.entriesLength() != Math.multiplyExact(triangle, n + 1)) {
      throw new IllegalArgumentException("the entries do not fill the pencil");
    }
    List<Rational> entries =
        StoreFile.list(stored.entriesLength(), i -> Rational.parse(stored.entries(i)));
    List<SymmetricMatrix> matrices =
        StoreFile.list(
            n + 1, i -> new SymmetricMatrix(m, entries.subList(i * triangle, (i + 1) * triangle)));
    return new Constraint(Constraint.Kind.valueOf(stored.kind()), new Pencil(matrices));
  }
}
