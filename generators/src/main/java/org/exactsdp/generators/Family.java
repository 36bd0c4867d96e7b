package org.exactsdp.generators;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.exactsdp.generators.Instance.Verdict;

/** The families of programs. */
public enum Family {
  RANDOM("", "dense and generic, with an optimum"),
  PLANTED("rank", "dense, with a known rational optimum of the chosen rank"),
  HIDDEN_FACE("rank", "no interior point: a regular program on a face of the chosen rank"),
  IRRATIONAL_POINT("", "the feasible set is one irrational point"),
  SINGULAR("steps", "facial reduction needs the chosen number of steps"),
  DUALITY_GAP("", "the optimum is attained and lies above the dual's"),
  WEAKLY_INFEASIBLE("", "infeasible, but feasible after any small perturbation"),
  UNATTAINED("", "a finite infimum that no point reaches"),
  UNBOUNDED("", "unbounded along a parabola, but along no half line"),
  SOS("squares", "Gram pencil of a sum of squares; inside the cone with m squares or more"),
  SOS_BOUNDARY("squares", "Gram pencil of a sum of squares with a real zero"),
  MOTZKIN("", "Gram pencil of Motzkin's sextic, which is no sum of squares"),
  ROBINSON("", "Gram pencil of Robinson's sextic, which is no sum of squares"),
  CHOI_LAM("", "Gram pencil of Choi and Lam's quartic, which is no sum of squares"),
  SCHEIDERER("", "Gram pencil of Scheiderer's quartic, a sum of squares but not over Q");

  private final String knob;
  private final String description;

  Family(String knob, String description) {
    this.knob = knob;
    this.description = description;
  }

  /**
   * Returns the family of a {@link #label}; {@code degenerate} stands for {@code hidden-face}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Family named(String label) {
    if (label.equals("degenerate")) {
      return HIDDEN_FACE;
    }
    List<String> labels = Arrays.stream(values()).map(Family::label).toList();
    return Arrays.stream(values())
        .filter(family -> family.label().equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no family '"
                        + label
                        + "'; choose from "
                        + String.join(", ", labels)));
  }

  /** Returns the name in lower case, with hyphens. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns one line on the family. */
  public String description() {
    return description;
  }

  /** Returns what {@link Parameters#k} chooses in this family, if anything. */
  public Optional<String> knob() {
    return knob.isEmpty() ? Optional.empty() : Optional.of(knob);
  }

  /** Tells whether the family is one named form, which ignores the parameters. */
  public boolean isFixed() {
    return compareTo(MOTZKIN) >= 0;
  }

  /**
   * Returns the family's program for these parameters. It has one matrix constraint.
   *
   * @throws ShapeException if the family has none
   */
  public Instance generate(Parameters parameters) {
    RandomEntries draws = new RandomEntries(parameters.seed(), parameters.bits());
    return switch (this) {
      case RANDOM -> Regular.random(parameters, draws);
      case PLANTED -> Regular.planted(parameters, draws);
      case HIDDEN_FACE -> HiddenFace.generate(parameters, draws);
      case IRRATIONAL_POINT -> Degenerate.irrationalPoint(parameters, draws);
      case SINGULAR -> Degenerate.singular(parameters, draws);
      case DUALITY_GAP -> Degenerate.dualityGap(parameters, draws);
      case WEAKLY_INFEASIBLE -> Degenerate.weaklyInfeasible(parameters, draws);
      case UNATTAINED -> Degenerate.unattained(parameters, draws);
      case UNBOUNDED -> Degenerate.unbounded(parameters, draws);
      case SOS -> SumsOfSquares.random(parameters, draws);
      case SOS_BOUNDARY -> SumsOfSquares.boundary(parameters, draws);
      case MOTZKIN -> SumsOfSquares.named("1:420 1:240 -3:222 1:006", Verdict.INFEASIBLE);
      case ROBINSON ->
          SumsOfSquares.named(
              "1:600 1:060 1:006 -1:420 -1:240 -1:402 -1:204 -1:042 -1:024 3:222",
              Verdict.INFEASIBLE);
      case CHOI_LAM ->
          SumsOfSquares.named("1:2200 1:0220 1:2020 1:0004 -4:1111", Verdict.INFEASIBLE);
      case SCHEIDERER ->
          SumsOfSquares.named(
              "1:400 1:130 1:040 -3:211 -4:121 2:202 1:103 1:013 1:004", Verdict.OPTIMAL);
    };
  }
}
