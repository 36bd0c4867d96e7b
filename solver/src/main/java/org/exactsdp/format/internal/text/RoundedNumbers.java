package org.exactsdp.format.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.exactsdp.Expression;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The long decimals of one input: snapped or not, and what its author should know of them. Each is
 * decided once, so that the list of replacements gives the same program again.
 */
public final class RoundedNumbers {
  private enum Rule {
    /** Nothing is snapped, and the search only finds an example for the note. */
    NONE,
    /** {@link Snapping} alone, under which a result has no list. */
    FIRST,
    SEARCH,
    LIST
  }

  private static final int SUSPECT_DIGITS = 7;
  private static final int EXAMPLES = 5;

  /** A note needs one example, and must not slow a large file down. */
  private static final int TRIES_FOR_A_NOTE = 250;

  private static final int SURD_MISSES_FOR_A_NOTE = 3;

  /** Data with so many numbers that stay are no exact program, and a lattice for each is dear. */
  private static final int MOST_SURD_MISSES = 200;

  /** Four independent square roots give a field of degree 16. */
  private static final int MOST_RADICANDS = 16;

  private final Rule rule;
  private final Map<BigDecimal, ShortNumber> listed = new HashMap<>();
  private final Map<BigDecimal, Optional<ShortNumber>> decided = new LinkedHashMap<>();
  private final Map<Rational, ShortNumber> surds = new HashMap<>();

  /** The square-free d whose roots lie in the field of the surds so far. */
  private final Set<Long> radicands = new HashSet<>(Set.of(1L));

  private int stayed;
  private int surdMisses;
  private @Nullable String changeable;
  private @Nullable String unexplained;

  /** Snaps by the first rule, or not at all. */
  public RoundedNumbers(boolean snap) {
    this(snap ? Rule.FIRST : Rule.NONE);
  }

  private RoundedNumbers(Rule rule) {
    this.rule = rule;
  }

  /** Snaps computed doubles and surds, and then by the first rule. */
  public static RoundedNumbers searching() {
    return new RoundedNumbers(Rule.SEARCH);
  }

  /** Makes the replacements of a {@link #list}, and refuses one that is no rounding. */
  public static RoundedNumbers listed(Map<String, String> list) {
    RoundedNumbers numbers = new RoundedNumbers(Rule.LIST);
    list.forEach(
        (written, read) -> {
          Optional<BigDecimal> size =
              Optional.of(written)
                  .filter(text -> text.matches("\\d{1,20000}(\\.\\d{1,20000})?(E-\\d{1,5})?"))
                  .map(BigDecimal::new)
                  .filter(Snapping::isLong);
          ShortNumber number =
              size.flatMap(
                      decimal ->
                          ShortNumber.parse(read).filter(new ShortForms(decimal, true)::isNear))
                  .orElseThrow(
                      () ->
                          new IllegalArgumentException(
                              "the field snapped is false: "
                                  + Source.quote(written)
                                  + " is not "
                                  + Source.quote(read)
                                  + " rounded"));
          numbers.listed.put(size.orElseThrow(), number);
        });
    return numbers;
  }

  public boolean snaps() {
    return rule != Rule.NONE;
  }

  /** Returns the replacements so far, under the rules that need a list. */
  public Optional<Map<String, String>> list() {
    Map<String, String> list = new LinkedHashMap<>();
    decided.forEach(
        (size, read) -> read.ifPresent(number -> list.put(size.toString(), number.toString())));
    return rule == Rule.SEARCH || rule == Rule.LIST ? Optional.of(list) : Optional.empty();
  }

  /** Tells whether a number that looks rounded stayed. */
  public boolean leftSome() {
    return changeable != null || unexplained != null;
  }

  /**
   * Returns a decimal's value; one that stands for a surd stays until {@link #constant} or {@link
   * SnappedPrograms} sees it. The literal, and the start of a message, are for the note.
   */
  public Rational value(BigDecimal decimal, String literal, Supplier<String> place) {
    return read(decimal, true, true, () -> place.get() + Source.quote(literal));
  }

  /** Does the same for a double that was never printed, so that only computing has rounded it. */
  public Rational computed(BigDecimal decimal, String place) {
    return read(decimal, false, true, () -> place + Source.quote(decimal.toString()));
  }

  /** Does the same for a number whose spelling is lost. */
  Rational value(Rational number, boolean printed, boolean maybeSurd, String place) {
    if (!isLooking() || number.denominator().equals(BigInteger.ONE)) {
      return number;
    }
    return WrittenScale.asDecimal(number)
        .map(
            decimal ->
                read(decimal, printed, maybeSurd, () -> place + Source.quote(decimal.toString())))
        .orElse(number);
  }

  /** Returns the constant for a value that this has returned. */
  public Expression constant(Rational value, Model model) {
    ShortNumber surd = surd(value).orElse(null);
    if (surd == null) {
      return model.constant(value);
    }
    Expression root = model.root(surd.root().minpoly(), surd.root().interval());
    return model.constant(surd.a()).plus(model.constant(surd.b()).times(root));
  }

  Optional<ShortNumber> surd(Rational value) {
    return surds.isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(surds.get(value.abs())).map(size -> size.withSign(value.signum()));
  }

  /** Returns the surds so far, in the order of their finding. */
  List<ShortNumber> surds() {
    return decided.values().stream()
        .flatMap(Optional::stream)
        .filter(number -> snaps() && !number.isRational())
        .toList();
  }

  private Rational read(
      BigDecimal decimal, boolean printed, boolean maybeSurd, Supplier<String> named) {
    if (!isLooking() || !Snapping.isLong(decimal)) {
      return Rational.of(decimal);
    }
    Optional<ShortNumber> found =
        decided.computeIfAbsent(decimal.abs(), size -> decide(decimal, printed, maybeSurd, named));
    return found
        .filter(number -> snaps() && number.isRational())
        .map(number -> number.withSign(decimal.signum()).a())
        .orElseGet(() -> Rational.of(decimal));
  }

  private Optional<ShortNumber> decide(
      BigDecimal decimal, boolean printed, boolean maybeSurd, Supplier<String> named) {
    BigDecimal size = decimal.abs();
    Rational exact = Rational.of(size);
    Optional<ShortNumber> found =
        switch (rule) {
          case FIRST -> Snapping.shorter(size).map(ShortNumber::of);
          case LIST ->
              Optional.ofNullable(listed.get(size))
                  .filter(number -> maybeSurd || number.isRational());
          case NONE, SEARCH -> search(size, printed, maybeSurd);
        };
    if (found.isEmpty() && size.stripTrailingZeros().precision() >= SUSPECT_DIGITS) {
      stayed++;
      unexplained = unexplained == null ? named.get() : unexplained;
    }
    found = found.filter(number -> !number.equals(ShortNumber.of(exact)));
    if (found.isPresent() && !snaps()) {
      changeable =
          named.get()
              + " is read exactly, as every decimal is, but looks like "
              + shown(found.get().withSign(decimal.signum()))
              + " rounded, which can change the answer of a degenerate program; --snap reads such"
              + " decimals as the short numbers";
    } else if (found.isPresent() && !found.get().isRational()) {
      surds.put(exact, found.get());
    }
    return found;
  }

  private Optional<ShortNumber> search(BigDecimal size, boolean printed, boolean maybeSurd) {
    ShortForms forms = new ShortForms(size, printed);
    return surd(Rational.of(size))
        .or(forms::rational)
        .or(() -> maybeSurd ? searchSurd(forms) : Optional.empty())
        .or(() -> printed ? Snapping.shorter(size).map(ShortNumber::of) : Optional.empty());
  }

  private Optional<ShortNumber> searchSurd(ShortForms forms) {
    if (!forms.mayBeSurd() || surdMisses >= (snaps() ? MOST_SURD_MISSES : SURD_MISSES_FOR_A_NOTE)) {
      return Optional.empty();
    }
    Optional<ShortNumber> found = forms.surd().filter(surd -> admit(surd.d()));
    surdMisses += found.isEmpty() ? 1 : 0;
    return found;
  }

  private boolean admit(long d) {
    if (radicands.size() < MOST_RADICANDS) {
      for (long known : List.copyOf(radicands)) {
        long common = BigInteger.valueOf(known).gcd(BigInteger.valueOf(d)).longValue();
        radicands.add((known / common) * (d / common));
      }
    }
    return radicands.contains(d);
  }

  private boolean isLooking() {
    return snaps() || (changeable == null && decided.size() < TRIES_FOR_A_NOTE);
  }

  /** Returns what there is to say about the input of this name, once it is all read. */
  public Optional<String> note(String name) {
    if (snaps()) {
      return Optional.of(name + ": --snap " + changes());
    }
    if (changeable != null || unexplained == null) {
      return Optional.ofNullable(changeable);
    }
    return Optional.of(
        unexplained
            + " is read exactly, as every decimal is. If it was rounded, this is a nearby"
            + " program, and rounding can change the answer of a degenerate one");
  }

  private String changes() {
    List<String> examples =
        decided.entrySet().stream()
            .flatMap(
                entry ->
                    entry
                        .getValue()
                        .map(
                            number ->
                                Source.quote(entry.getKey().toString()) + " as " + shown(number))
                        .stream())
            .limit(EXAMPLES)
            .toList();
    long more = decided.values().stream().filter(Optional::isPresent).count() - examples.size();
    String changed =
        examples.isEmpty()
            ? "changed nothing"
            : "read " + String.join(", ", examples) + (more > 0 ? ", and " + more + " more" : "");
    if (unexplained == null) {
      return changed;
    }
    return changed
        + ". "
        + unexplained
        + " has no short form, and stays"
        + (stayed > 1 ? ", with " + (stayed - 1) + " more" : "")
        + (examples.isEmpty()
            ? ""
            : ". A program that is snapped in part may be nearly degenerate, and take far longer");
  }

  private static String shown(ShortNumber number) {
    String exact = number.toString();
    return WrittenScale.asDecimal(number.a())
        .map(decimal -> decimal.stripTrailingZeros().toString())
        .filter(decimal -> number.isRational() && decimal.length() + 4 < exact.length())
        .orElse(exact);
  }
}
