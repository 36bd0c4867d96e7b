package org.exactsdp.bench.store;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.exactsdp.bench.store.generated.StoredConstraint;
import org.exactsdp.bench.store.generated.StoredField;
import org.exactsdp.bench.store.generated.StoredGroup;
import org.exactsdp.bench.store.generated.StoredProgram;

/** The binary form of a program. It loses nothing. */
public final class ProgramFile {
  /** The usual ending of such a file. */
  public static final String ENDING = ".sdpb";

  /** Version 1 spells out every 0, so larger programs are sparse. */
  private static final long MOST_DENSE_ENTRIES = 100_000;

  /** The largest matrix whose places fit an int. */
  private static final int MOST_ROWS = 46_340;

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
    boolean dense = suitsFirstVersion(program);
    int[] constraints =
        program.constraints().stream().mapToInt(c -> add(builder, c, dense)).toArray();
    int[] groups = program.groups().stream().mapToInt(group -> add(builder, group)).toArray();
    builder.finish(
        StoredProgram.createStoredProgram(
            builder,
            StoreFile.vector(builder, program.variables()),
            program.sense() == Program.Sense.MAXIMIZE,
            StoreFile.vector(builder, program.objective()),
            StoredProgram.createConstraintsVector(builder, constraints),
            program.field().map(field -> add(builder, field)).orElse(0),
            groups.length == 0 ? 0 : builder.createVectorOfTables(groups)));
    int version = dense ? StoreFile.FIRST_VERSION : StoreFile.VERSION;
    return StoreFile.seal(version, Kind.PROGRAM, builder.sizedByteArray());
  }

  private static boolean suitsFirstVersion(Program program) {
    long entries =
        program.constraints().stream()
            .mapToLong(c -> SymmetricMatrix.index(c.pencil().size(), 0))
            .sum();
    return entries * program.objective().size() <= MOST_DENSE_ENTRIES
        && program.field().isEmpty()
        && program.groups().isEmpty()
        && program.constraints().stream().noneMatch(c -> c.strict() || c.hermitian());
  }

  private static int add(FlatBufferBuilder builder, Constraint constraint, boolean dense) {
    int kind = builder.createString(constraint.kind().name());
    int entries = 0;
    int parts = 0;
    if (dense) {
      entries =
          StoreFile.vector(
              builder,
              constraint.pencil().matrices().stream()
                  .flatMap(a -> a.lowerTriangle().stream())
                  .toList());
    } else {
      parts =
          builder.createVectorOfTables(
              Stream.concat(Stream.of(constraint.pencil()), constraint.irrational().stream())
                  .mapToInt(part -> SparsePencils.add(builder, part))
                  .toArray());
    }
    return StoredConstraint.createStoredConstraint(
        builder,
        kind,
        constraint.pencil().size(),
        entries,
        parts,
        constraint.strict(),
        constraint.hermitian());
  }

  private static int add(FlatBufferBuilder builder, Program.Field field) {
    Interval interval = field.generator().interval();
    return StoredField.createStoredField(
        builder,
        StoreFile.vector(builder, field.generator().minpoly()),
        builder.createString(interval.low().toString()),
        builder.createString(interval.high().toString()),
        StoreFile.vector(builder, field.objective().stream().flatMap(List::stream).toList()));
  }

  private static int add(FlatBufferBuilder builder, VariableGroup group) {
    return StoredGroup.createStoredGroup(
        builder,
        builder.createString(group.name()),
        builder.createString(group.shape().name()),
        group.rows(),
        group.columns(),
        group.first());
  }

  private static Program program(ByteBuffer payload) {
    StoredProgram stored = StoredProgram.getRootAsStoredProgram(payload);
    int n = stored.variablesLength();
    return new Program(
        StoreFile.list(n, stored::variables),
        stored.maximize() ? Program.Sense.MAXIMIZE : Program.Sense.MINIMIZE,
        StoreFile.list(stored.objectiveLength(), i -> Rational.parse(stored.objective(i))),
        StoreFile.list(stored.constraintsLength(), i -> constraint(stored.constraints(i), n)),
        Optional.ofNullable(stored.field()).map(field -> field(field, n)),
        StoreFile.list(stored.groupsLength(), i -> group(stored.groups(i))));
  }

  private static VariableGroup group(StoredGroup stored) {
    return new VariableGroup(
        Objects.requireNonNull(stored.name()),
        VariableGroup.Shape.valueOf(stored.shape()),
        stored.rows(),
        stored.columns(),
        stored.first());
  }

  private static Program.Field field(StoredField stored, int n) {
    AlgebraicNumber generator =
        new AlgebraicNumber(
            StoreFile.list(stored.minpolyLength(), i -> new BigInteger(stored.minpoly(i))),
            new Interval(Rational.parse(stored.low()), Rational.parse(stored.high())));
    List<Rational> costs =
        StoreFile.list(stored.objectiveLength(), i -> Rational.parse(stored.objective(i)));
    int parts = (costs.size() + n) / (n + 1);
    return new Program.Field(
        generator, StoreFile.list(parts, k -> costs.subList(k * (n + 1), (k + 1) * (n + 1))));
  }

  private static Constraint constraint(StoredConstraint stored, int n) {
    int m = Objects.checkIndex(stored.size(), MOST_ROWS + 1);
    List<Pencil> parts =
        stored.partsLength() == 0
            ? List.of(densePencil(stored, n))
            : StoreFile.list(stored.partsLength(), k -> SparsePencils.read(stored.parts(k), m, n));
    return new Constraint(
        Constraint.Kind.valueOf(stored.kind()),
        parts.get(0),
        parts.subList(1, parts.size()),
        stored.strict(),
        stored.hermitian());
  }

  private static Pencil densePencil(StoredConstraint stored, int n) {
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
    return new Pencil(matrices);
  }
}
