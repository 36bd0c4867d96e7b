package org.exactsdp.format.internal.lexer;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a whole text shows of its names, and of the system that it was written for. */
public final class Usage {
  /** A sign of where a text comes from. */
  public enum Trait {
    /** It declares matrices, loops or assigns anew, so a lone = assigns. */
    SCRIPT,
    /** It is for CVX or YALMIP, where every variable is declared. */
    MATLAB,
    /** It declares complex variables, so an i or j with no value is the imaginary unit. */
    COMPLEX,
    PYTHON,
    JULIA
  }

  private static final class Use {
    private int count;
    private int bare;
    private int doubtful;
    private String doubt = "";
  }

  private final Map<String, Use> uses = new HashMap<>();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public void add(Trait trait) {
    traits.add(trait);
    if (trait == Trait.MATLAB) {
      traits.add(Trait.SCRIPT);
    }
  }

  /** Returns how often a name is written, with or without an index. */
  public int count(String name) {
    Use use = uses.get(name);
    return use == null ? 0 : use.count;
  }

  /** Tells whether a name is ever written without an index. */
  public boolean isBare(String name) {
    Use use = uses.get(name);
    return use != null && use.bare > 0;
  }

  /** Returns what else a name may be, if it never stands where only a variable could. */
  public Optional<String> doubt(String name) {
    Use use = uses.get(name);
    return use != null && use.doubtful >= use.count ? Optional.of(use.doubt) : Optional.empty();
  }

  public void record(String name, boolean bare) {
    Use use = use(name);
    use.count++;
    use.bare += bare ? 1 : 0;
  }

  public void suspect(String name, String doubt) {
    Use use = use(name);
    use.doubt = use.doubtful++ == 0 ? doubt : use.doubt;
  }

  private Use use(String name) {
    Use use = uses.get(name);
    if (use == null) {
      use = new Use();
      uses.put(name, use);
    }
    return use;
  }
}
