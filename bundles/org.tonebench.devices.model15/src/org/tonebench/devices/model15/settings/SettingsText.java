package org.tonebench.devices.model15.settings;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.model.catalog.CatalogEntry;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.text.SourceSyntax;
import org.tonebench.signal.Frequency;

/** A unit's settings in the language. */
public final class SettingsText {
  private SettingsText() {}

  /** A setting's value as it is written. */
  public static String value(EObject owner, EStructuralFeature setting) {
    Object value = owner.eGet(setting);
    if (setting == Literals.MODEL15__ID_INTERVAL) {
      return ((Duration) value).toMinutes() + " min";
    }
    return value instanceof CatalogEntry entry
        ? SourceSyntax.name(entry)
        : value instanceof String text
            ? SourceSyntax.quoted(text)
            : SettingWords.text(setting, value);
  }

  /** The system's own catalog entries that a unit uses, each after those that it refers to. */
  public static List<CatalogEntry> customEntries(Model15 unit) {
    Set<CatalogEntry> entries = new LinkedHashSet<>();
    gather(unit, entries);
    return List.copyOf(entries);
  }

  /** What stands between its braces: a plan's blocks one by one, and all else in one piece. */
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
            .map(length -> length.getName() + " " + value(entry, length))
            .collect(Collectors.joining(" ")));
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
