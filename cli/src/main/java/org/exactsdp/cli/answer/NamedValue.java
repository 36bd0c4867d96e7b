package org.exactsdp.cli.answer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.exactsdp.Program;
import org.exactsdp.VariableGroup;

/**
 * A scalar or a matrix of a point, as its author knows it.
 *
 * @param name as it was declared
 * @param rows its entries
 * @param matrix whether it is a matrix or a vector
 */
record NamedValue(String name, List<List<Entry>> rows, boolean matrix) {
  /**
   * Where an entry's parts are among the coordinates.
   *
   * @param real the place of its real part
   * @param imaginary that of its imaginary part, or -1
   * @param conjugate whether the imaginary part is that coordinate's opposite
   */
  record Entry(int real, int imaginary, boolean conjugate) {
    /** Joins the texts of the parts, given how a system writes "times i". */
    String text(IntFunction<String> coordinate, String timesUnit, String unit) {
      String re = coordinate.apply(real);
      String im = imaginary < 0 ? "0" : coordinate.apply(imaginary);
      if (im.equals("0")) {
        return re;
      }
      boolean sum = isSum(im);
      boolean signed = !sum && im.startsWith("-");
      String size = sum ? "(" + im + ")" : im.substring(signed ? 1 : 0);
      String term = size.equals("1") ? unit : size + timesUnit;
      boolean negative = signed != conjugate;
      return re.equals("0") ? (negative ? "-" : "") + term : re + (negative ? " - " : " + ") + term;
    }

    static boolean isSum(String text) {
      int depth = 0;
      for (int k = 0; k < text.length(); k++) {
        char c = text.charAt(k);
        depth += c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0;
        if (depth == 0 && c == ' ') {
          return true;
        }
      }
      return false;
    }
  }

  /** Returns the scalars and matrices of a program, without its auxiliary variables. */
  static List<NamedValue> of(Program program) {
    Map<Integer, VariableGroup> groups = new HashMap<>();
    program.groups().forEach(group -> groups.put(group.first(), group));
    List<NamedValue> all = new ArrayList<>();
    for (int place = 0; place < program.variables().size(); ) {
      VariableGroup group = groups.get(place);
      if (group == null) {
        all.add(
            new NamedValue(
                program.variables().get(place),
                List.of(List.of(new Entry(place, -1, false))),
                false));
      } else if (group.shape() != VariableGroup.Shape.AUXILIARY) {
        all.add(of(group));
      }
      place += group == null ? 1 : group.count();
    }
    return all;
  }

  private static NamedValue of(VariableGroup group) {
    Entry[][] entries = new Entry[group.rows()][group.columns()];
    int place = group.first();
    for (VariableGroup.Part part : group.parts()) {
      int real = part.imaginary() ? place - 1 : place;
      int imaginary = part.imaginary() ? place : -1;
      if (group.shape().isMirrored()) {
        entries[part.column()][part.row()] = new Entry(real, imaginary, part.imaginary());
      }
      entries[part.row()][part.column()] = new Entry(real, imaginary, false);
      place++;
    }
    return new NamedValue(
        group.name(),
        Arrays.stream(entries).map(List::of).toList(),
        group.rows() * group.columns() > 1);
  }

  Entry first() {
    return rows.get(0).get(0);
  }

  List<List<String>> texts(Function<Entry, String> text) {
    return rows.stream().map(row -> row.stream().map(text).toList()).toList();
  }
}
