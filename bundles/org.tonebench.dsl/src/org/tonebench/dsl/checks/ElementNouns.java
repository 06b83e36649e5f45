package org.tonebench.dsl.checks;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.tonebench.base.text.EnglishText;
import org.tonebench.model.catalog.CatalogPackage;
import org.tonebench.model.system.SystemPackage;

/** What the kinds of element are called in messages. */
public final class ElementNouns {
  private static final Map<EClass, String> NOUNS =
      Map.of(
          SystemPackage.Literals.CALLEE, "pager or group",
          SystemPackage.Literals.PAGEABLE, "pager, group or stack",
          SystemPackage.Literals.NAMED, "pager, group, stack, channel or encoder",
          CatalogPackage.Literals.TONE_TIMING, "timing");

  private ElementNouns() {}

  /** What an element of this type is called in messages: "tone group". */
  public static String of(EClass type) {
    EClass kind =
        Stream.of(SystemPackage.Literals.PAGER, SystemPackage.Literals.ENCODER)
            .filter(general -> general.isSuperTypeOf(type))
            .findFirst()
            .orElse(type);
    return NOUNS.getOrDefault(kind, EnglishText.spaced(kind.getName()));
  }
}
