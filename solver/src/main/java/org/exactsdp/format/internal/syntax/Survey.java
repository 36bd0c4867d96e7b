package org.exactsdp.format.internal.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.exactsdp.format.Dialect;
import org.exactsdp.format.internal.dialect.DialectMarks;
import org.exactsdp.format.internal.dialect.Page;
import org.exactsdp.format.internal.lexer.Spellings;
import org.exactsdp.format.internal.lexer.Words;
import org.exactsdp.format.internal.syntax.Node.Call;
import org.exactsdp.format.internal.syntax.Node.Chain;
import org.exactsdp.format.internal.syntax.Node.Name;
import org.exactsdp.format.internal.syntax.Node.Numeral;
import org.exactsdp.format.internal.syntax.Node.Order;
import org.exactsdp.format.internal.syntax.Node.Rows;
import org.exactsdp.format.internal.syntax.Node.Sign;

/** What a whole tree says of its names, found before the one evaluation, which depends on it. */
public final class Survey {
  /** What an expression holds, by growing weight. */
  private enum Content {
    NUMBERS,
    /** A name that a lone = gave a scalar, and that is a variable if the text stays linear. */
    EQUATED,
    VARIABLES
  }

  private static final Set<String> LINEAR =
      Set.of(
          "matrix array matrixform bmat block vector diag blkdiag trace tr sum transpose ctranspose t h real imag conj vec toeplitz hankel triu tril reshape"
              .split(" "));
  private static final Set<String> CONVEX =
      Set.of("abs", "norm", "max", "min", "lambda_max", "lambda_min");

  private final Page page;
  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<String> bare = new HashSet<>();
  private final Map<String, Content> contents = new HashMap<>();
  private final Set<String> matrices = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> fixed = new HashSet<>();
  private final Set<Statement> equations = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Statement> nonlinearDefinitions =
      Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean computes;
  private boolean needsDefinitions;
  private boolean complex;
  private boolean semidefiniteSign;
  private boolean definiteSign;
  private int nonlinearTerms;

  /** Takes the names that are given values from outside the text. */
  public Survey(Page page, List<Statement> statements, Set<String> given) {
    this.page = page;
    computes = page.isScript();
    for (String name : given) {
      contents.put(name, Content.NUMBERS);
      matrices.add(name);
    }
    visit(statements);
  }

  /** Tells whether the text does more than list entries: it declares matrices, loops or updates. */
  public boolean computes() {
    return computes;
  }

  public boolean hasComplexVariables() {
    return complex;
  }

  /** Tells whether the text has a sign of its own for the semidefinite order, strict or not. */
  public boolean hasOrderSign(boolean strict) {
    return strict ? definiteSign : semidefiniteSign;
  }

  /** Returns how often a name is written, with or without an index. */
  public int count(String name) {
    return counts.getOrDefault(name, 0);
  }

  /** Tells whether a name is ever written without an index. */
  public boolean isBare(String name) {
    return bare.contains(name);
  }

  /** Tells whether "h = 1/3" makes a variable h: the text only lists entries, and stays linear. */
  public boolean isEquation(Statement assignment) {
    return !computes && !needsDefinitions && equations.contains(assignment);
  }

  /** Tells whether a name stands only here, for something that no equation could hold. */
  public boolean isIdle(Statement.Assignment assignment) {
    return nonlinearDefinitions.contains(assignment)
        && assignment.target() instanceof Name name
        && count(name.text()) == 1
        && name.parts().isEmpty()
        && !name.text().matches(".*_[\\d_a-z]{1,3}");
  }

  private void visit(List<Statement> statements) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Requirement requirement) {
        content(requirement.value());
      } else if (statement instanceof Statement.Objective objective) {
        content(objective.value());
      } else if (statement instanceof Statement.Optimize optimize) {
        content(optimize.call());
      } else if (statement instanceof Statement.Assignment assignment) {
        visit(assignment);
      } else if (statement instanceof Statement.Declaration declaration) {
        visit(declaration);
      } else if (statement instanceof Statement.Loop loop) {
        addCounter(loop.counter());
        content(loop.values());
        visit(loop.body());
      } else if (statement instanceof Statement.Branch branch) {
        computes = true;
        content(branch.condition());
        visit(branch.then());
        visit(branch.otherwise());
      }
    }
  }

  private void addCounter(Name counter) {
    computes = true;
    contents.put(counter.text(), Content.NUMBERS);
  }

  private void visit(Statement.Declaration declaration) {
    Set<String> words = declaration.words();
    computes |=
        words.size() > 1 ? !words.contains("syms") : !Words.isDeclaration(words.iterator().next());
    complex |= words.contains("complex") || words.contains("hermitian");
    if (page.dialect() == Dialect.TYPESET && words.size() > 1) {
      semidefiniteSign |= words.contains("semidefinite");
      definiteSign |= words.contains("definite");
    }
    for (Node variable : declaration.variables()) {
      content(variable);
      if (variable instanceof Call call && !call.square()) {
        matrices.add(call.name().text());
        contents.put(call.name().text(), Content.VARIABLES);
      }
    }
  }

  private void visit(Statement.Assignment assignment) {
    Node target = assignment.target();
    Node value = assignment.value();
    String key = key(target);
    int mentions = count(key);
    int before = nonlinearTerms;
    Content content = content(assignment.value());
    if (nonlinearTerms > before) {
      nonlinearDefinitions.add(assignment);
    }
    boolean lone = assignment.mode() == Statement.Mode.EQUALS;
    if (lone && !assigned.add(key) && count(key) > mentions && !computes) {
      page.note(target, key + " is assigned anew here; for an equation, write ==");
      computes = true;
    }
    computes |= assignment.mode() == Statement.Mode.UPDATES || target instanceof Rows;
    Content old = contents.get(key);
    boolean isEntry = target instanceof Call call && contents.containsKey(call.name().text());
    content(target);
    if (isEntry) {
      needsDefinitions |= contents.get(((Call) target).name().text()) == Content.EQUATED;
    } else if (old == null && lone && isScalar(value) && nonlinearTerms == before) {
      equations.add(assignment);
      contents.put(key, content == Content.VARIABLES ? content : Content.EQUATED);
      if (content == Content.NUMBERS) {
        fixed.add(key);
      }
    } else if (old == null || !lone || matrices.contains(key)) {
      needsDefinitions |= old == Content.EQUATED || (lone && nonlinearTerms > before);
      contents.put(key, content);
      if (!isScalar(value)) {
        matrices.add(key);
      }
    } else {
      needsDefinitions |= content == Content.NUMBERS && fixed.contains(key);
    }
  }

  /** Returns the same string for x(1) and x[1]. */
  private static String key(Node node) {
    if (!(node instanceof Call call)) {
      return node.head();
    }
    StringBuilder key = new StringBuilder(call.name().text());
    for (Node index : call.parts()) {
      key.append(',').append(index instanceof Numeral numeral ? numeral.value() : "");
    }
    return key.toString();
  }

  /** Tells whether an expression has the look of a real scalar. */
  private boolean isScalar(Node node) {
    if (node instanceof Name name) {
      return !matrices.contains(name.text()) && !Words.isConstant(name.text());
    }
    if (node instanceof Numeral numeral) {
      return !numeral.imaginary();
    }
    String function = node instanceof Call call ? call.name().text().toLowerCase(Locale.ROOT) : "";
    if (function.matches("tr|trace|sum|dot|rootof|cos|sin|tan")) {
      return true;
    }
    return !(node instanceof Rows
            || node instanceof Node.Range
            || node instanceof Chain
            || node instanceof Node.Quoted)
        && !function.matches("eye|zeros|ones|identity.*|(blk)?diag.*|repmat|sparse")
        && node.parts().stream().allMatch(this::isScalar);
  }

  private Content content(Node node) {
    if (node instanceof Numeral) {
      return Content.NUMBERS;
    }
    if (node instanceof Name name) {
      bare.add(name.text());
      return mention(name, name.text());
    }
    if (node instanceof Call call) {
      return content(call);
    }
    if (node instanceof Node.Series series) {
      addCounter(series.counter());
    } else if (node instanceof Chain chain) {
      for (Sign sign : chain.signs()) {
        semidefiniteSign |= sign.order() == Order.SEMIDEFINITE && !sign.strict();
        definiteSign |= sign.order() == Order.SEMIDEFINITE && sign.strict();
      }
    } else if (node instanceof Node.Power power
        && power.exponent().unsigned() instanceof Name name
        && name.text().matches("[TH]")
        && !contents.containsKey(name.text())) {
      return content(power.base());
    }
    Content all = Content.NUMBERS;
    List<Node> parts = node.parts();
    for (int k = 0; k < parts.size(); k++) {
      Content part = content(parts.get(k));
      boolean multiplies =
          node instanceof Node.Product product
              && k > 0
              && (all != Content.NUMBERS || product.operators().get(k - 1).divides());
      if (part != Content.NUMBERS
          && (multiplies || node instanceof Node.Power || node instanceof Node.Range)) {
        addNonlinearTerm();
      }
      all = part.compareTo(all) > 0 ? part : all;
    }
    return all;
  }

  private void addNonlinearTerm() {
    nonlinearTerms++;
    needsDefinitions = true;
  }

  private Content mention(Name name, String key) {
    String text = name.text();
    counts.put(text, count(text) + 1);
    for (Node subscript : name.parts()) {
      needsDefinitions |= content(subscript) != Content.NUMBERS;
    }
    Content content = contents.get(contents.containsKey(text) ? text : key);
    if (content == null) {
      computes |= text.equals("sdpvar");
      if (!name.origin().isAuthor()
          || Words.isReserved(text)
          || text.equals("I")
          || text.equals("end")
          || DialectMarks.isSageRing(text)) {
        return Content.NUMBERS;
      }
      contents.put(key, Content.VARIABLES);
    }
    return content == null ? Content.VARIABLES : content;
  }

  private Content content(Call call) {
    String name = call.name().text();
    String word = name.toLowerCase(Locale.ROOT);
    if (word.equals("rootof")) {
      return Content.NUMBERS;
    }
    Content all = Content.NUMBERS;
    int varying = 0;
    for (Node argument : call.parts()) {
      Content part = content(argument);
      varying += part == Content.NUMBERS ? 0 : 1;
      all = part.compareTo(all) > 0 ? part : all;
    }
    boolean entry =
        contents.containsKey(name)
            || name.length() == 1
            || Spellings.isGreek(name)
            || (call.square() && !Character.isUpperCase(name.charAt(0)));
    if (entry && call.name().origin().isAuthor()) {
      needsDefinitions |= varying > 0;
      return mention(call.name(), key(call));
    }
    computes |= name.equals("sdpvar");
    if (CONVEX.contains(word) && all == Content.VARIABLES) {
      nonlinearTerms++;
    } else if (all == Content.VARIABLES
        ? !LINEAR.contains(word) && !(word.equals("kron") && varying == 1)
        : varying > 0 && !LINEAR.contains(word)) {
      addNonlinearTerm();
    }
    return all;
  }
}
