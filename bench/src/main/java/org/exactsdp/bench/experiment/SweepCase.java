package org.exactsdp.bench.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.exactsdp.Program;
import org.exactsdp.generators.Family;
import org.exactsdp.generators.Parameters;
import org.exactsdp.generators.ShapeException;
import org.exactsdp.internal.linear.Sdp;

/**
 * One measurement of a sweep.
 *
 * @param family where the program comes from
 * @param triple its shape, and the rank of the curve
 * @param bits the length of its entries
 * @param seed for the program and for the measurement
 * @param overQ whether to reconstruct the curve over Q too
 */
public record SweepCase(Family family, Triple triple, int bits, long seed, boolean overQ) {
  /** Cheap cases first, so that a sweep that is cut short has the most to show. */
  static final Comparator<SweepCase> SMALLEST_FIRST =
      Comparator.comparing((SweepCase c) -> c.triple.pointsOfAllRanks())
          .thenComparing(c -> c.triple.m());

  /** Checks the length of the entries, so that only the shape can be lacking. */
  public SweepCase {
    Parameters.of(1, 0, seed).withBits(bits);
  }

  /** Tells whether the family has a program of this shape. */
  public boolean exists() {
    try {
      Sdp sdp = sdp();
      return sdp.blockSizes()[0] == triple.m() && sdp.variableCount() == triple.n();
    } catch (ShapeException lacking) {
      return false;
    }
  }

  /** Returns the program. */
  public Program program() {
    return family.generate(Parameters.of(triple.m(), triple.n(), seed).withBits(bits)).program();
  }

  /** Returns the program in the engines' form. */
  public Sdp sdp() {
    Program program = program();
    return new Sdp(List.of(program.constraints().get(0).pencil()), program.objective());
  }

  String key() {
    return String.format(
        Locale.ROOT,
        "%s-m%d-n%d-r%d-bits%d-seed%d%s",
        family.label(),
        triple.m(),
        triple.n(),
        triple.r(),
        bits,
        seed,
        overQ ? "-q" : "");
  }

  /** Returns the cells that are known before any measurement. */
  Map<String, String> cells() {
    Map<String, String> cells = triple.cells();
    cells.put("family", family.label());
    cells.put("seed", Long.toString(seed));
    cells.put("bits", Integer.toString(bits));
    return cells;
  }
}
