package org.exactsdp.generators;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Constraint;
import org.exactsdp.Pencil;
import org.exactsdp.Program;
import org.exactsdp.Solution;
import org.exactsdp.generators.Instance.Verdict;

/**
 * A degenerate program whose answer follows from its construction.
 *
 * @param name the kind and the seed
 * @param program the program, usually disguised
 * @param verdict the right verdict
 * @param value the optimal value or the infimum, right to 200 digits, if there is one
 */
public record DegenerateCase(String name, Program program, Verdict verdict, BigDecimal value) {
  private static final int MAX_ROWS = 12;
  private static final int MAX_MERGED_ROWS = 9;
  private static final int MAX_VARIABLES = 7;
  private static final BigDecimal TOLERANCE = new BigDecimal("1e-120");

  /** Returns the case of a seed. Consecutive seeds go through the kinds in turn. */
  public static DegenerateCase of(long seed) {
    Defect defect = Defect.KINDS.get(Math.floorMod(seed, Defect.KINDS.size()));
    Random random = new Random(new RandomEntries(seed, 2).seed());
    PlantedProgram sketch;
    do {
      sketch = new PlantedProgram(random);
      defect.addTo(sketch);
      if (random.nextInt(4) == 0) {
        Defect.bury(sketch, 1);
      }
    } while (sketch.rows() > MAX_ROWS || sketch.variableCount() > MAX_VARIABLES);
    int shift = sketch.between(-1, 1);
    sketch.minimise(PlantedForm.of(shift), Verdict.OPTIMAL, PlantedProgram.number(shift));

    boolean maximise = random.nextInt(4) == 0;
    Program program = sketch.program(maximise ? Program.Sense.MAXIMIZE : Program.Sense.MINIMIZE);
    int disguise = random.nextInt(4);
    if (disguise >= 2 && sketch.rows() <= MAX_MERGED_ROWS) {
      program = Disguise.of(program, seed);
    } else if (disguise >= 1) {
      List<Pencil> blocks = program.constraints().stream().map(Constraint::pencil).toList();
      program = Disguise.of(program, blocks, seed);
    }
    return new DegenerateCase(
        defect.name().toLowerCase(Locale.ROOT).replace('_', '-') + "-" + seed,
        program,
        sketch.verdict(),
        maximise ? sketch.value().negate() : sketch.value());
  }

  /** Says how a solution differs from the planted answer, if it does. */
  public Optional<String> disagreement(Solution solution) {
    String found = solution.getClass().getSimpleName();
    if (!found.equalsIgnoreCase(verdict.name())) {
      return Optional.of(found + " for " + verdict);
    }
    if (solution instanceof Solution.Optimal optimal) {
      return disagreement(optimal.value());
    }
    return solution instanceof Solution.Unattained unattained
        ? disagreement(unattained.value())
        : Optional.empty();
  }

  private Optional<String> disagreement(AlgebraicNumber found) {
    return new BigDecimal(found.decimal(200)).subtract(value).abs().compareTo(TOLERANCE) < 0
        ? Optional.empty()
        : Optional.of("the value " + found.decimal(20) + " for " + value.doubleValue());
  }
}
