package org.exactsdp.cli.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.exactsdp.Rational;
import org.exactsdp.SymmetricMatrix;
import org.exactsdp.cli.export.RankOneSum.Part;
import org.exactsdp.cli.export.Statement.Condition;
import org.exactsdp.cli.export.Statement.Sign;
import org.exactsdp.internal.exact.field.Scalar;
import org.exactsdp.internal.exact.matrix.LinearSystem;
import org.exactsdp.internal.exact.matrix.SparseVector;
import org.exactsdp.internal.run.Run;

/**
 * Turns a rational certificate of infeasibility into Lean steps that derive False. The certificate
 * leaves out how the equations combine, and that is solved for here.
 */
final class Refutation {
  /** Affine functions that are 0, and the proof for a combination of them. */
  private record Equations(List<Formula> forms, Function<List<Rational>, String> combination) {}

  /** A condition that is no equation, under the name of its fact. */
  private record Cone(String name, Condition condition) {
    String semidefinite() {
      return name + (condition.sign() == Sign.POSITIVE ? ".weaken" : "");
    }
  }

  private final LeanText lean;
  private final int n;
  private final Run run;
  private final List<Cone> cones = new ArrayList<>();
  private final List<Equations> equations = new ArrayList<>();
  private final StringBuilder steps = new StringBuilder();

  /** Takes the conditions of the statement, and then perhaps one more strict inequality. */
  Refutation(LeanProof proof, Optional<Fact> assumption, Run run) {
    this.lean = proof.lean();
    this.n = proof.statement().variables().size();
    this.run = run;
    List<Condition> conditions = proof.statement().conditions();
    for (int i = 0; i < conditions.size(); i++) {
      if (conditions.get(i).sign() == Sign.ZERO) {
        addEquation("g" + i, conditions.get(i).entry(0, 0));
      } else {
        cones.add(new Cone("g" + i, conditions.get(i)));
      }
    }
    assumption.ifPresent(
        a -> cones.add(new Cone(a.proof(), Condition.scalar(Sign.POSITIVE, a.value()))));
  }

  /** Returns the steps for a chain of reductions that ends with the multiplier. */
  String steps(List<List<Rational>> chain) {
    for (List<Rational> z : chain) {
      Optional<Fact> clash = combination(Formula.ONE, true);
      if (clash.isPresent()) {
        return conclude(Fact.of(Rational.ONE).plus(clash.get()));
      }
      List<RankOneSum> blocks = blocks(z);
      List<Fact> facts = new ArrayList<>();
      IntStream.range(0, cones.size())
          .forEach(c -> facts.add(pairing(cones.get(c), blocks.get(c))));
      Fact product = Fact.sum(facts);
      Fact rest = combination(product.value(), false).orElseThrow(LeanProof::misfit);
      Rational gap = product.plus(rest).value().constant().negate();
      if (gap.signum() > 0 || product.strict()) {
        return conclude(product.plus(rest).plus(Fact.of(gap)));
      }
      facts.add(rest);
      for (int c = 0; c < cones.size(); c++) {
        if (!blocks.get(c).parts().isEmpty()) {
          List<Fact> others = new ArrayList<>(facts);
          others.remove(c);
          addFace(cones.get(c), blocks.get(c), facts.get(c), Fact.sum(others));
        }
      }
    }
    throw LeanProof.misfit();
  }

  private String conclude(Fact positive) {
    return steps + "  exact " + positive.proof() + ".absurd " + n + " " + Fact.BY_EXPANDING + "\n";
  }

  private List<RankOneSum> blocks(List<Rational> z) {
    List<RankOneSum> blocks = new ArrayList<>();
    int next = 0;
    for (Cone cone : cones) {
      int size = cone.condition().size();
      List<Rational> triangle = z.subList(next, next + SymmetricMatrix.index(size, 0));
      blocks.add(
          RankOneSum.of(new SymmetricMatrix(size, triangle), run).orElseThrow(LeanProof::misfit));
      next += triangle.size();
    }
    return blocks;
  }

  /** Returns that ⟨Z, A(x)⟩ is not negative; it is positive if A is definite and Z is not 0. */
  private Fact pairing(Cone cone, RankOneSum z) {
    List<Part> parts = z.parts();
    boolean strict = cone.condition().sign() == Sign.POSITIVE;
    if (parts.isEmpty()) {
      return Fact.of(Rational.ZERO);
    }
    if (cone.condition().size() == 1) {
      return Fact.of(parts.get(0).weight())
          .times(new Fact(cone.name(), cone.condition().entry(0, 0), strict));
    }
    List<Formula> terms = new ArrayList<>();
    for (Part part : parts) {
      List<Formula> image = image(cone.condition(), part);
      IntStream.range(0, part.u().size())
          .forEach(i -> terms.add(image.get(i).times(part.u().get(i).multiply(part.weight()))));
    }
    Formula value = Formula.sum(terms.stream());
    if (!strict) {
      return new Fact("(" + cone.name() + ".pair " + z.lean() + ")", value, false);
    }
    Part first = parts.get(0);
    int last = first.u().size() - 1;
    return new Fact(
        "((%s.mul (%s.pair %s %s %s (%s.expand 0 _ %s))).add (%s.pair %s))"
            .formatted(
                Fact.of(first.weight()).proof(),
                cone.name(),
                first.vector(),
                last,
                Fact.BY_EXPANDING,
                Fact.of(first.u().get(last)).proof(),
                Fact.BY_EXPANDING,
                cone.semidefinite(),
                new RankOneSum(parts.subList(1, parts.size())).lean()),
        value,
        true);
  }

  /** Returns A(x) u. */
  private static List<Formula> image(Condition a, Part part) {
    List<Rational> u = part.u();
    return IntStream.range(0, a.size())
        .mapToObj(
            i ->
                Formula.sum(
                    IntStream.range(0, u.size()).mapToObj(j -> a.entry(i, j).times(u.get(j)))))
        .toList();
  }

  private void addFace(Cone cone, RankOneSum z, Fact pairing, Fact others) {
    String name = "z" + equations.size();
    steps.append(
        "  have %s := %s.null %s %s %s\n"
            .formatted(name, pairing.proof(), others.proof(), n, Fact.BY_EXPANDING));
    int size = cone.condition().size();
    if (size == 1) {
      addEquation(name, pairing.value());
      return;
    }
    List<Formula> forms = new ArrayList<>();
    for (Part part : z.parts()) {
      Rational twice = part.weight().add(part.weight());
      image(cone.condition(), part).forEach(form -> forms.add(form.times(twice)));
    }
    Function<List<Rational>, String> vectors =
        factors ->
            LeanText.list(
                IntStream.range(0, z.parts().size()).boxed().toList(),
                k -> LeanText.list(factors.subList(k * size, (k + 1) * size), lean::term));
    equations.add(
        new Equations(
            forms, v -> "(%s.face %s %s)".formatted(cone.semidefinite(), name, vectors.apply(v))));
  }

  private void addEquation(String name, Formula form) {
    equations.add(
        new Equations(List.of(form), v -> "(" + name + ".times " + lean.term(v.get(0)) + ")"));
  }

  /** Returns a combination of the equations that cancels a form, wholly or but for a constant. */
  private Optional<Fact> combination(Formula target, boolean wholly) {
    List<Formula> forms = new ArrayList<>(List.of(target));
    equations.forEach(group -> forms.addAll(group.forms()));
    Map<List<Integer>, SparseVector.Sum> rows = new HashMap<>();
    for (int k = 0; k < forms.size(); k++) {
      for (Map.Entry<List<Integer>, Rational> term : forms.get(k).terms().entrySet()) {
        if (wholly || !term.getKey().isEmpty()) {
          rows.computeIfAbsent(term.getKey(), absent -> new SparseVector.Sum())
              .add(k, Scalar.of(term.getValue()));
        }
      }
    }
    return LinearSystem.solve(
            forms.size() - 1, rows.values().stream().map(SparseVector.Sum::build).toList(), run)
        .map(solutions -> solutions.at(Collections.nCopies(solutions.dimension(), Scalar.ZERO)))
        .map(factors -> combine(factors.stream().map(Scalar::rational).toList()));
  }

  private Fact combine(List<Rational> factors) {
    List<Fact> facts = new ArrayList<>();
    int next = 0;
    for (Equations group : equations) {
      List<Rational> own = factors.subList(next, next + group.forms().size());
      next += own.size();
      if (!own.stream().allMatch(Rational::isZero)) {
        Formula value =
            Formula.sum(
                IntStream.range(0, own.size())
                    .mapToObj(k -> group.forms().get(k).times(own.get(k))));
        facts.add(new Fact(group.combination().apply(own), value, false));
      }
    }
    return Fact.sum(facts);
  }
}
