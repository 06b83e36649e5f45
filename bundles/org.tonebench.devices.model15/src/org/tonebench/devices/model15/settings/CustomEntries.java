package org.tonebench.devices.model15.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/** The user's own tone groups, plans and timings, which the factory has to put in a unit. */
public final class CustomEntries {
  private CustomEntries() {}

  /** Those that a unit uses, each after those that it refers to. */
  public static List<CatalogEntry> usedBy(Model15 unit) {
    Set<CatalogEntry> entries = new LinkedHashSet<>();
    gather(unit, entries);
    return List.copyOf(entries);
  }

  /**
   * What the order sheet says that one is made of: a plan's blocks one by one, and all else in one
   * piece.
   */
  public static List<String> contents(CatalogEntry entry) {
    if (entry instanceof ToneGroup group) {
      return List.of(
          "tones "
              + group.getTones().stream().map(Frequency::toString).collect(Collectors.joining(", "))
              + (group.getDiagonal() == null ? "" : " diagonal " + group.getDiagonal()));
    }
    if (entry instanceof CodePlan plan) {
      return plan.getBlocks().stream()
          .map(
              block ->
                  "block "
                      + block.getDigit()
                      + " "
                      + (block.getFirst() == null
                          ? block.getFixedFirst()
                          : SourceSyntax.name(block.getFirst()))
                      + " "
                      + SourceSyntax.name(block.getSecond()))
          .toList();
    }
    return List.of(
        entry.eClass().getEAttributes().stream()
            .filter(entry::eIsSet)
            .map(length -> length.getName() + " " + text(entry, length))
            .collect(Collectors.joining(" ")));
  }

  private static String text(CatalogEntry entry, EAttribute attribute) {
    Object value = entry.eGet(attribute);
    return value instanceof String text
        ? SourceSyntax.quoted(text)
        : SettingWords.text(attribute, value);
  }

  private static void gather(EObject element, Set<CatalogEntry> entries) {
    for (EObject used : element.eCrossReferences()) {
      if (used instanceof CatalogEntry entry && SettingWords.isCustom(entry)) {
        gather(entry, entries);
        entries.add(entry);
      }
    }
    element.eContents().forEach(part -> gather(part, entries));
  }
}
