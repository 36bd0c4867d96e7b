package org.exactsdp.internal.decision.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.exactsdp.AlgebraicNumber;
import org.exactsdp.Rational;
import org.exactsdp.internal.exact.field.Extension;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.AffineMap;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.Matrix;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.exact.program.Block;
import org.exactsdp.internal.exact.program.PrimalDualPair;
import org.exactsdp.internal.exact.program.SparseProgram;
import org.exactsdp.internal.exact.program.SparseSdp;
import org.exactsdp.internal.exact.real.Reals;
import org.exactsdp.internal.homotopy.AlgebraicPair;
import org.exactsdp.internal.run.Run;

/**
 * A part as the searches take it: itself, or its dual if that has far fewer variables. A matrix of
 * unknowns under a few equations is the usual case. The dual's point is the part's multiplier, and
 * its multiplier is A(x).
 */
public final class PrimalOrDual {
  /** The dual may be denser, so the part must have this many times its variables. */
  private static final int LEAST_SAVING = 2;

  /**
   * The way back from the dual.
   *
   * @param given the part
   * @param places of n independent entries of A(x), among all
   * @param variables x, from the linear parts of those entries
   * @param offset the part's value is this, less the dual's
   */
  private record Exchange(
      SparseSdp given, List<Integer> places, AffineMap variables, Scalar offset) {}

  private final SparseSdp sdp;
  private final Optional<Exchange> exchange;

  private PrimalOrDual(SparseSdp sdp, Optional<Exchange> exchange) {
    this.sdp = sdp;
    this.exchange = exchange;
  }

  /** Takes a program with independent Ai, whose objective has no constant. */
  public static PrimalOrDual smaller(SparseSdp given, Run run) {
    int n = given.variableCount();
    int others = given.entryCount() - n;
    return (others > 0 && LEAST_SAVING * others <= n
            ? dual(given, run)
            : Optional.<PrimalOrDual>empty())
        .orElseGet(() -> new PrimalOrDual(given, Optional.empty()));
  }

  /** Returns nothing if the dual's data would be long, or it would have no objective. */
  private static Optional<PrimalOrDual> dual(SparseSdp given, Run run) {
    List<SparseVector> entries = given.entries();
    List<SparseVector> pairings = given.pairings();
    List<Integer> places =
        Arrays.stream(
                LinearSystem.independentColumns(
                    entries.size(), pairings.subList(1, pairings.size()), run))
            .mapToObj(place -> place - 1)
            .toList();
    return LinearSystem.sparseInverse(places.stream().map(entries::get).toList(), run)
        .map(variables -> dual(given, places, variables))
        .filter(side -> !side.sdp.objective().isZero());
  }

  /** In these variables, equation i of the multiplier has entry i of the places to itself. */
  private static PrimalOrDual dual(SparseSdp given, List<Integer> places, AffineMap variables) {
    SparseSdp byEntries = given.on(variables);
    List<SparseVector> pairings = byEntries.pairings();
    int count = given.entryCount();
    Set<Integer> bound = new HashSet<>(places);
    AffineMap free =
        AffineMap.keeping(
            count, IntStream.rangeClosed(1, count).filter(e -> !bound.contains(e - 1)).toArray());
    List<SparseVector> z = new ArrayList<>(free.coordinates());
    for (int i = 1; i <= places.size(); i++) {
      int place = places.get(i - 1);
      z.set(
          place,
          SparseVector.of(0, byEntries.objective().get(i))
              .plus(Scalar.of(-1), free.pull(pairings.get(i)))
              .scale(pairings.get(i).get(place + 1).inverse()));
    }
    SparseVector cost = new AffineMap(free.dimension(), z).pull(pairings.get(0));
    return new PrimalOrDual(
        new SparseSdp(
            given.field(), free.dimension(), cost.linear(), Block.split(given.blockSizes(), z)),
        Optional.of(new Exchange(given, places, variables, cost.get(0).negate())));
  }

  public SparseSdp sdp() {
    return sdp;
  }

  public boolean isDual() {
    return exchange.isPresent();
  }

  /** Returns the part's value, roughly, from this side's. */
  public Rational value(Rational own) {
    return exchange.map(back -> back.offset.approximate(0).subtract(own)).orElse(own);
  }

  /** Returns the value of a rational part from this side's. */
  public AlgebraicNumber value(AlgebraicNumber own) {
    return exchange
        .map(back -> Reals.affineImage(own, Rational.of(-1), back.offset.rational()))
        .orElse(own);
  }

  /** Returns this side's point and multiplier as the part's. Either may be missing. */
  public PrimalDualPair back(PrimalDualPair own) {
    return back(own, Scalar.ONE, Scalar.ONE);
  }

  /** Does the same for numerators over these denominators, of which 0 stands for a direction. */
  public PrimalDualPair back(PrimalDualPair own, Scalar ofPoint, Scalar ofMultiplier) {
    if (exchange.isEmpty()) {
      return own;
    }
    Extension extension = own.extension();
    List<Matrix> z = new ArrayList<>();
    if (!own.x().isEmpty()) {
      for (Block block : sdp.over(extension).blocks()) {
        z.add(block.along(own.x()).plus(ofPoint, block.coefficient(0)));
      }
    }
    return new PrimalDualPair(
        extension, own.z().isEmpty() ? List.of() : point(own, ofMultiplier), z);
  }

  /** Does the same for a pair of a rational part, without dividing. */
  public AlgebraicPair back(AlgebraicPair own) {
    if (exchange.isEmpty()) {
      return own;
    }
    Exchange back = exchange.get();
    List<SparseVector> entries = back.given.entries();
    List<SparseVector> linear = new ArrayList<>();
    for (int place : back.places) {
      linear.add(
          SparseVector.unit(sdp.variableCount() + place + 1)
              .plus(entries.get(place).get(0).negate()));
    }
    AffineMap x =
        back.variables.compose(new AffineMap(sdp.variableCount() + entries.size(), linear));
    return own.image(back.given, x.coordinates(), sdp.entries(), value(own.value()));
  }

  /** Returns a guess at the part's x and Z, one after the other, as a guess for this side. */
  public List<Rational> guess(List<Rational> guess) {
    if (exchange.isEmpty()) {
      return guess;
    }
    Exchange back = exchange.get();
    int n = back.given.variableCount();
    List<Rational> own = new ArrayList<>();
    Set<Integer> bound = new HashSet<>(back.places);
    IntStream.range(0, sdp.entryCount())
        .filter(place -> !bound.contains(place))
        .forEach(place -> own.add(guess.get(n + place)));
    List<Scalar> x = guess.subList(0, n).stream().map(Scalar::of).toList();
    back.given.entries().forEach(entry -> own.add(entry.at(x).rational()));
    return own;
  }

  private List<Scalar> point(PrimalDualPair own, Scalar denominator) {
    Exchange back = exchange.orElseThrow();
    List<SparseVector> entries = back.given.entries();
    List<Scalar> values = SparseProgram.flatten(own.z());
    List<Scalar> linear = new ArrayList<>();
    for (int place : back.places) {
      Scalar constant = own.extension().map(entries.get(place).get(0));
      linear.add(values.get(place).subtract(constant.multiply(denominator)));
    }
    return back.variables.over(own.extension()).along(linear);
  }
}
