package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.devices.model15.settings.SettingsText;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.SourceSyntax;

/** Works out the edits that move one switch, touching only the settings concerned. */
final class SwitchFlip {
  private final EncoderDraft draft;
  private final Model15 written;
  private final Model15 moved;
  private final Set<EObject> changedFormats = new HashSet<>();
  private final Set<EStructuralFeature> changed = new HashSet<>();
  private final Map<ModelPlace, String> replaced = new LinkedHashMap<>();
  private final List<String> added = new ArrayList<>();

  SwitchFlip(EncoderDraft draft, Model15Settings settings, int number) {
    this.draft = draft;
    written = draft.written();
    if (DipBanks.fieldsAt(settings.switches().bank(), number).isEmpty()) {
      throw new Refusal("no format of " + draft.name() + " uses switch " + number);
    }
    moved = EcoreUtil.copy(settings.unit());
    SwitchPositions.apply(DipBanks.flipped(settings.positions(), number), moved);
    List<SwitchField> before = SwitchField.of(settings.unit());
    List<SwitchField> after = SwitchField.of(moved);
    for (int at = 0; at < after.size(); at++) {
      if (!after.get(at).choice().equals(before.get(at).choice())) {
        changed.add(after.get(at).feature());
        changedFormats.add(after.get(at).owner());
      }
    }
    if (changed.isEmpty()) {
      throw new Refusal("both positions of switch " + number + " mean the same here");
    }
  }

  List<TextEdit> edits() {
    // What was derived is written out too, or it could be derived differently afterwards.
    boolean derived = !written.getPages().isEmpty();
    for (int at = 0; at < moved.getFormats().size(); at++) {
      FormatOrder format = moved.getFormats().get(at);
      if (changedFormats.contains(format) || derived && FieldFormats.of(format).isPresent()) {
        String text = FormatSlot.of(format, moved).text();
        draft
            .origin(draft.unit().getFormats().get(at))
            .ifPresentOrElse(
                original -> replaced.put(ModelPlace.of(original), text), () -> added.add(text));
      }
    }
    SwitchField.of(moved).stream()
        .filter(field -> field.owner() == moved)
        .filter(
            field ->
                changed.contains(field.feature())
                    || derived && field.feature() == Literals.MODEL15__TIMING)
        .map(SwitchField::feature)
        .distinct()
        .forEach(this::write);
    return withAdditions();
  }

  private void write(EStructuralFeature setting) {
    boolean placed = SettingSynonyms.placementOf(written.getDiagonal()).isPresent();
    if (placed && setting == Literals.MODEL15__PLACEMENT) {
      replaced.put(
          ModelPlace.of(written, Literals.MODEL15__DIAGONAL), moved.getPlacement().getLiteral());
      if (!written.isSetPlacement()) {
        return;
      }
    }
    if (written.getDiagonal() == DiagonalUse.SECOND
        && setting == Literals.MODEL15__DIAGONAL
        && !written.isSetPlacement()) {
      added.add("placement second");
    }
    String value = SettingsText.value(moved, setting);
    if (written.eIsSet(setting)) {
      replaced.put(ModelPlace.of(written, setting), value);
    } else {
      added.add(SettingWords.word(setting) + " " + value);
    }
  }

  /** New lines follow the last format, or else the last name after {@code pages}. */
  private List<TextEdit> withAdditions() {
    List<TextEdit> edits = new ArrayList<>();
    String lines = added.stream().map(line -> "\n  " + line).collect(Collectors.joining());
    int formats = written.getFormats().size();
    int pages = written.getPages().size();
    if (!lines.isEmpty() && formats > 0) {
      FormatOrder last = written.getFormats().get(formats - 1);
      if (replaced.computeIfPresent(ModelPlace.of(last), (place, text) -> text + lines) == null) {
        edits.add(new TextEdit.InsertAfter(last, lines));
      }
    } else if (!lines.isEmpty()) {
      if (pages == 0 || !WholeSystem.isLinked(written.getPages().get(pages - 1))) {
        throw new Refusal("give " + draft.name() + " a format first");
      }
      replaced.put(
          new ModelPlace(written, SystemPackage.Literals.ENCODER__PAGES, pages - 1),
          SourceSyntax.name(written.getPages().get(pages - 1).getName()) + lines);
    }
    replaced.forEach((place, text) -> edits.add(new TextEdit.Replace(place, text)));
    return edits;
  }
}
