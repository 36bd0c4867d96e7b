package org.exactsdp.internal.exact.field;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.exactsdp.internal.run.Run;

/** The least field that holds some given ones. */
public final class CommonField {
  private final Map<NumberField, Extension> inclusions = new HashMap<>();

  private CommonField() {}

  /**
   * Starts from the field of the highest degree, since that mostly holds the others.
   *
   * @param known inclusions among the fields, which need not be found again
   */
  public static CommonField of(List<NumberField> fields, List<Extension> known, Run run) {
    List<NumberField> sorted =
        fields.stream()
            .distinct()
            .sorted(Comparator.comparingInt(field -> -field.degree()))
            .toList();
    CommonField common = new CommonField();
    NumberField top = sorted.get(0);
    common.inclusions.put(top, Extension.identity(top));
    for (NumberField field : sorted.subList(1, sorted.size())) {
      Optional<Extension> inside =
          known.stream()
              .filter(e -> e.from().equals(field) && common.inclusions.containsKey(e.to()))
              .findFirst();
      if (inside.isPresent()) {
        common.inclusions.put(field, inside.get().then(common.from(inside.get().to())));
        continue;
      }
      Fields.Adjoined larger = Fields.adjoin(top, field.root(), run);
      top = larger.extension().to();
      common.inclusions.replaceAll((key, inclusion) -> inclusion.then(larger.extension()));
      common.inclusions.put(field, new Extension(field, top, larger.values().get(0)));
    }
    return common;
  }

  /** Returns the inclusion of one of the given fields. */
  public Extension from(NumberField field) {
    return Objects.requireNonNull(inclusions.get(field));
  }
}
