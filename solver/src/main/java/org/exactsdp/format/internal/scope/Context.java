package org.exactsdp.format.internal.scope;

import java.util.LinkedHashMap;
import java.util.Map;
import org.exactsdp.Expression;
import org.exactsdp.LimitException;
import org.exactsdp.Model;
import org.exactsdp.Rational;
import org.exactsdp.format.InputException;
import org.exactsdp.format.internal.lexer.Page;
import org.exactsdp.format.internal.lexer.Usage;
import org.exactsdp.format.internal.lexer.Usage.Trait;
import org.exactsdp.format.internal.syntax.Node;

/** What all parts of one run through a program's statements share. */
public final class Context {
  /** The work allowed to the shortest text, and what each character adds. */
  private static final long WORK = 80_000_000;

  private static final long WORK_PER_CHARACTER = 20;
  private static final int MOST_NOTES = 10;

  public final Page page;
  public final Usage usage;
  public final Model model;

  /** Whether a lone = before a scalar defines a new name, where it would else be an equation. */
  public final boolean script;

  private final long allowance;
  private final Map<String, Integer> notes = new LinkedHashMap<>();
  private long work;
  private boolean computes;

  public Context(Page page, Usage usage, boolean script) {
    this.page = page;
    this.usage = usage;
    this.script = script;
    this.computes = usage.has(Trait.SCRIPT);
    this.allowance = WORK + WORK_PER_CHARACTER * page.source().text().length();
    this.model = new Model(this::spend);
  }

  public void spend(long units) {
    work += units;
    if (work > allowance) {
      throw new LimitException(
          "the arithmetic is past the limit for a text of this length; build the program in Java,"
              + " or write it as SDPA");
    }
  }

  /** Records a function or a transpose: the text does more than list its entries. */
  public void markComputing() {
    computes = true;
  }

  /** Tells whether it does, so that I is hardly a scalar variable, and P hardly a scalar. */
  public boolean computes() {
    return computes;
  }

  public Expression number(long value) {
    return model.constant(Rational.of(value));
  }

  public InputException error(Node node, String cause) {
    return page.error(node, cause);
  }

  public String quote(Node node) {
    return page.quote(node);
  }

  public char charAt(int offset) {
    String text = page.source().text();
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\n';
  }

  /** Keeps a remark until the reading has succeeded. */
  public void note(int at, String remark) {
    if (notes.size() < MOST_NOTES) {
      notes.putIfAbsent(remark, at);
    }
  }

  public void giveNotes() {
    notes.forEach((remark, at) -> page.note(at, remark));
  }
}
