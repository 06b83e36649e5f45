package org.tonebench.devices.memory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.base.text.EnglishText;
import org.tonebench.base.text.SpellingHints;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.FindingKind;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.memory.SettingChoice;
import org.tonebench.model.system.WrittenSetting;

/**
 * Takes what a system's text states into a memory image. A value that the unit cannot hold is
 * reported, with the nearest legal one as a fix, and is left out.
 */
public final class MemoryReader {
  private final MemoryImage image;
  private final FindingKind kind;
  private final Consumer<Finding> findings;
  private final Set<MemorySetting> named = new HashSet<>();
  private BiFunction<MemorySetting, String, String> wording = this::usualWording;
  private boolean keepsNearest;

  public MemoryReader(MemoryImage image, FindingKind kind, Consumer<Finding> findings) {
    this.image = image;
    this.kind = kind;
    this.findings = findings;
  }

  /** From now on, the nearest legal value stands in for one that is reported. */
  public MemoryReader keepingNearest() {
    keepsNearest = true;
    return this;
  }

  /** From now on, this makes the message from the setting and the text of the bad value. */
  public MemoryReader worded(BiFunction<MemorySetting, String, String> message) {
    wording = message;
    return this;
  }

  public void read(EObject owner) {
    read(owner, 0);
  }

  /** Takes every setting that a feature of this object holds directly. */
  public void read(EObject owner, int item) {
    for (MemorySetting setting : image.map().settingsOf(owner.eClass())) {
      if (!setting.isIndirect()) {
        read(setting, owner, item);
      }
    }
  }

  /** Takes one setting, and returns what was stored. */
  public Optional<Object> read(MemorySetting setting, EObject owner, int item) {
    Optional<Object> value = checked(setting, owner);
    value.ifPresent(legal -> image.setWritten(setting, item, legal));
    return value;
  }

  /** Takes a {@code NAME VALUE} line of a make that has no grammar. The value is unquoted. */
  public void readText(
      String keyword, String text, ModelPlace keywordPlace, ModelPlace valuePlace) {
    Optional<MemorySetting> known = image.map().settingFor(keyword);
    if (known.isEmpty()) {
      findings.accept(unknownKeyword(keyword, keywordPlace));
    } else if (!named.add(known.get())) {
      Finding twice = Finding.of(kind, keywordPlace, keyword + " is written twice");
      findings.accept(
          keywordPlace.element() instanceof WrittenSetting line
              ? twice.with(
                  SuggestedFix.replacing("Remove this " + keyword, ModelPlace.of(line), ""))
              : twice);
    } else {
      checkedText(known.get(), text, valuePlace)
          .ifPresent(value -> image.setWritten(known.get(), 0, value));
    }
  }

  /** The legal value of a setting's feature; empty where that is unwritten, unresolved or bad. */
  public Optional<Object> checked(MemorySetting setting, EObject owner) {
    EStructuralFeature feature = setting.getFeature();
    Object value = owner.eIsSet(feature) ? owner.eGet(feature) : null;
    if (value instanceof List<?> several) {
      List<Object> legal = new ArrayList<>();
      for (int at = 0; at < several.size(); at++) {
        Object each = several.get(at);
        if (each != null) {
          checked(setting, each, new ModelPlace(owner, feature, at)).ifPresent(legal::add);
        }
      }
      return Optional.of(List.copyOf(legal));
    }
    return value == null
        ? Optional.empty()
        : checked(setting, value, ModelPlace.of(owner, feature));
  }

  /** A value as the unit would hold it. Nothing is stored. */
  public Optional<Object> checked(MemorySetting setting, Object value, ModelPlace place) {
    if (value instanceof EObject target && target.eIsProxy()) {
      // The language has reported the name that it could not resolve.
      return Optional.empty();
    }
    Optional<Object> legal = SettingValues.legal(setting, value);
    if (legal.isPresent()) {
      return legal;
    }
    Optional<Object> nearest = SettingValues.nearest(setting, value);
    report(
        setting,
        SettingValues.plainText(setting, value),
        place,
        nearest.map(near -> SettingValues.text(setting, near)));
    return keepsNearest ? nearest : Optional.empty();
  }

  /** The same for a value that the language holds as text. */
  public Optional<Object> checkedText(MemorySetting setting, String text, ModelPlace place) {
    Optional<Object> value = SettingValues.parse(setting, text);
    if (value.isEmpty()) {
      List<String> words =
          SettingValues.choices(setting).stream().map(SettingChoice::getWord).toList();
      report(
          setting,
          text,
          place,
          text.length() > 2 ? SpellingHints.nearest(text, words) : Optional.empty());
    }
    return value.flatMap(typed -> checked(setting, typed, place));
  }

  private void report(
      MemorySetting setting, String text, ModelPlace place, Optional<String> better) {
    findings.accept(withFix(Finding.of(kind, place, wording.apply(setting, text)), better));
  }

  private Finding unknownKeyword(String keyword, ModelPlace place) {
    List<String> known = image.map().settings().stream().map(MemorySetting::getKeyword).toList();
    Optional<String> meant = SpellingHints.nearest(keyword, known);
    return withFix(
        Finding.of(
            kind,
            place,
            "the "
                + image.map().model().getTitle()
                + " has no setting "
                + keyword
                + (meant.isPresent()
                    ? SpellingHints.hint(keyword, known)
                    : "; it has " + EnglishText.and(known))),
        meant);
  }

  private static Finding withFix(Finding finding, Optional<String> better) {
    return better
        .map(text -> finding.with(SuggestedFix.replacing("Use " + text, finding.place(), text)))
        .orElse(finding);
  }

  private String usualWording(MemorySetting setting, String text) {
    return "the "
        + image.map().model().getTitle()
        + "'s "
        + setting.getLabel()
        + " is "
        + SettingValues.range(setting)
        + (setting.isSecret() ? "" : ", not " + text);
  }
}
