package org.exactsdp.cli.experiments;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Program;
import org.exactsdp.cli.console.ExitStatus;
import org.exactsdp.cli.console.Messages;
import org.exactsdp.cli.console.Output;
import org.exactsdp.cli.console.ProgramInput;
import org.exactsdp.format.LmiWriter;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.HiddenFace;
import org.exactsdp.generators.Instance;
import org.exactsdp.generators.Parameters;
import org.exactsdp.generators.ShapeException;
import org.exactsdp.generators.applied.AppliedFamily;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a generated program, with its planted answer in a comment. */
@Command(
    name = "generate",
    description = "Write a seeded program of a family, with its planted answer.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  exactsdp generate hidden-face --m 4 --n 3 --seed 1 | exactsdp solve -",
      "  exactsdp generate theta-paley --size 61 | exactsdp solve -",
      "  exactsdp generate hidden-face --m 6 --n 6 --around regular.lmi"
    })
public final class GenerateCommand implements Callable<Integer> {
  @CommandLine.Parameters(arity = "0..1", paramLabel = "FAMILY", description = "See --list.")
  private @Nullable String familyName;

  @Option(names = "--list", description = "Name the families.")
  private boolean list;

  @Option(names = "--m", paramLabel = "M", description = "The size of the pencil.")
  private @Nullable Integer m;

  @Option(names = "--n", paramLabel = "N", description = "The number of variables.")
  private @Nullable Integer n;

  @Option(names = "--size", paramLabel = "K", description = "An applied family's size.")
  private @Nullable Integer size;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default 1).")
  private long seed = 1;

  @Option(names = "--bits", paramLabel = "B", description = "The entries' length (default 7).")
  private int bits = Parameters.DEFAULT_BITS;

  @Option(names = "--rank", paramLabel = "R", description = "The rank of the optimum or face.")
  private @Nullable Integer rank;

  @Option(names = "--steps", paramLabel = "K", description = "The singularity degree.")
  private @Nullable Integer steps;

  @Option(names = "--squares", paramLabel = "K", description = "The number of squares.")
  private @Nullable Integer squares;

  @Option(names = "--around", paramLabel = "FILE", description = "hidden-face: hide this program.")
  private @Nullable String around;

  @Option(names = "--inner", description = "hidden-face: write the regular program inside.")
  private boolean inner;

  @Option(names = "--out", paramLabel = "FILE", description = "Write to a file.")
  private String out = "-";

  @Mixin private ProgramInput input;

  @Override
  public Integer call() throws IOException {
    if (list) {
      Output.print(
          Arrays.stream(Family.values()).map(GenerateCommand::line).collect(Collectors.joining()));
      for (AppliedFamily family : AppliedFamily.values()) {
        Output.print("%-18s %s\n".formatted(family.label(), family.description()));
      }
      return ExitStatus.ANSWER;
    }
    if (familyName == null) {
      throw new IllegalArgumentException("name a family; 'exactsdp generate --list' shows them");
    }
    Optional<AppliedFamily> applied = AppliedFamily.named(familyName);
    if (applied.isPresent()) {
      TableOutput.write(out, text(applied.get()));
      return ExitStatus.ANSWER;
    }
    Family family = named(familyName);
    if (size != null) {
      throw new IllegalArgumentException(family.label() + " takes --m and --n, not --size");
    }
    if ((inner || around != null) && family != Family.HIDDEN_FACE) {
      throw new IllegalArgumentException("--around and --inner are for hidden-face alone");
    }
    try {
      TableOutput.write(out, text(family, parameters(family)));
    } catch (ShapeException lacking) {
      throw new IllegalArgumentException(family.label() + ": " + lacking.getMessage(), lacking);
    }
    return ExitStatus.ANSWER;
  }

  private static Family named(String label) {
    try {
      return Family.named(label);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          Arrays.stream(AppliedFamily.values())
              .map(AppliedFamily::label)
              .collect(Collectors.joining(", ", unknown.getMessage() + ", ", "")),
          unknown);
    }
  }

  private String text(AppliedFamily family) {
    if (size == null
        || inner
        || bits != Parameters.DEFAULT_BITS
        || Stream.of(m, n, rank, steps, squares, around).anyMatch(Objects::nonNull)) {
      throw new IllegalArgumentException(
          family.label() + " needs --size, and takes no other option but --seed and --out");
    }
    Instance instance = family.generate(size, seed);
    return "# %s --size %d --seed %d".formatted(family.label(), size, seed)
        + planted(instance)
        + LmiWriter.write(instance.program());
  }

  private static String planted(Instance instance) {
    return "\n# Planted: "
        + instance.verdict().name().toLowerCase(Locale.ROOT)
        + instance.value().map(GenerateCommand::describe).orElse("")
        + ".\n";
  }

  private static String line(Family family) {
    String option = family.knob().map(knob -> " (--" + knob + ")").orElse("");
    return "%-18s %s%s\n".formatted(family.label(), family.description(), option);
  }

  private Parameters parameters(Family family) {
    OptionalInt k = OptionalInt.empty();
    List<String> knobs = List.of("rank", "steps", "squares");
    List<@Nullable Integer> values = Arrays.asList(rank, steps, squares);
    for (int i = 0; i < knobs.size(); i++) {
      Integer value = values.get(i);
      if (value != null) {
        if (!family.knob().equals(Optional.of(knobs.get(i))) || around != null) {
          throw new IllegalArgumentException(
              "--" + knobs.get(i) + " has no meaning here; see 'exactsdp generate --list'");
        }
        k = OptionalInt.of(value);
      }
    }
    if (family.isFixed()) {
      if (m != null || n != null) {
        Messages.note(family.label() + " is one fixed program, so --m and --n are ignored");
      }
      return Parameters.of(1, 0, seed);
    }
    if (m == null || n == null) {
      throw new IllegalArgumentException(family.label() + " needs --m and --n");
    }
    return new Parameters(m, n, bits, seed, k);
  }

  private String text(Family family, Parameters parameters) {
    String origin = "# " + family.label();
    if (!family.isFixed()) {
      origin += " --m " + m + " --n " + n + " --bits " + bits + " --seed " + seed;
      origin +=
          parameters.k().isEmpty()
              ? ""
              : " --" + family.knob().orElseThrow() + " " + parameters.k().getAsInt();
    }
    if (around != null) {
      Program given = input.read(around);
      Program hidden = HiddenFace.around(given, parameters.m(), parameters.n(), bits, seed);
      return origin
          + "\n# Planted: the verdict and the value of the program inside.\n"
          + LmiWriter.write(inner ? given : hidden);
    }
    Instance instance = family.generate(parameters);
    return origin
        + (inner ? " --inner" : "")
        + planted(instance)
        + LmiWriter.write(inner ? instance.inner().orElseThrow() : instance.program());
  }

  private static String describe(AlgebraicNumber value) {
    return value.degree() == 1
        ? ", value " + value.interval().low()
        : ", value the root in [%s, %s] of the polynomial %s, constant first"
            .formatted(value.interval().low(), value.interval().high(), value.minpoly());
  }
}
