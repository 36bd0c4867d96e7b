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
      Comparator.comparing((SweepCase c) -> c.triple.delta()).thenComparing(c -> c.triple.m());

  /** Returns a case for each rank of the Pataki range, or none if the family lacks the shape. */
  public static List<SweepCase> of(
      Family family, int m, int n, int bits, long seed, boolean overQ) {
    List<SweepCase> cases =
        Triple.patakiRange(m, n).stream()
            .map(triple -> new SweepCase(family, triple, bits, seed, overQ))
            .toList();
    try {
      Sdp sdp = cases.isEmpty() ? null : cases.get(0).sdp();
      boolean fits = sdp != null && sdp.blockSizes()[0] == m && sdp.variableCount() == n;
      return fits ? cases : List.of();
    } catch (ShapeException lacking) {
      return List.of();
    }
  }

  /** Returns the program. */
  public Sdp sdp() {
    Program program =
        family.generate(Parameters.of(triple.m(), triple.n(), seed).withBits(bits)).program();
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
