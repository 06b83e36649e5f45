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
import org.tonebench.devices.dip.Dips;
import org.tonebench.devices.model15.format.Slot;
import org.tonebench.devices.model15.settings.Field;
import org.tonebench.devices.model15.settings.Positions;
import org.tonebench.devices.model15.settings.Settings;
import org.tonebench.devices.model15.settings.SettingsText;
import org.tonebench.devices.model15.settings.Values;
import org.tonebench.model.finding.Edit;
import org.tonebench.model.finding.Place;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.SystemPackage;
import org.tonebench.model.text.Syntax;
import org.tonebench.signal.Refusal;

/** Works out the edits that move one switch, touching only the settings concerned. */
final class Flip {
  private final Draft draft;
  private final Model15 written;
  private final Model15 moved;
  private final Set<EObject> changedFormats = new HashSet<>();
  private final Set<EStructuralFeature> changed = new HashSet<>();
  private final Map<Place, String> replaced = new LinkedHashMap<>();
  private final List<String> added = new ArrayList<>();

  Flip(Draft draft, Settings settings, int number) {
    this.draft = draft;
    written = draft.written();
    if (Dips.fieldsAt(settings.bank(), number).isEmpty()) {
      throw new Refusal("no format of " + draft.name() + " uses switch " + number);
    }
    moved = EcoreUtil.copy(settings.unit());
    Positions.apply(Dips.flipped(settings.positions(), number), moved);
    List<Field> before = Field.of(settings.unit());
    List<Field> after = Field.of(moved);
    for (int at = 0; at < after.size(); at++) {
      if (!after.get(at).value().equals(before.get(at).value())) {
        changed.add(after.get(at).setting());
        changedFormats.add(after.get(at).owner());
      }
    }
    if (changed.isEmpty()) {
      throw new Refusal("both positions of switch " + number + " mean the same here");
    }
  }

  List<Edit> edits() {
    // What was derived is written out too, or it could be derived differently afterwards.
    boolean derived = !written.getPages().isEmpty();
    for (int at = 0; at < moved.getFormats().size(); at++) {
      FormatOrder format = moved.getFormats().get(at);
      if (changedFormats.contains(format) || derived && Field.switchedAs(format).isPresent()) {
        String text = Slot.of(format, moved).text();
        draft
            .origin(draft.unit().getFormats().get(at))
            .ifPresentOrElse(
                original -> replaced.put(Place.of(original), text), () -> added.add(text));
      }
    }
    Field.of(moved).stream()
        .filter(field -> field.owner() == moved)
        .filter(
            field ->
                changed.contains(field.setting())
                    || derived && field.setting() == Literals.MODEL15__TIMING)
        .map(Field::setting)
        .distinct()
        .forEach(this::write);
    return withAdditions();
  }

  private void write(EStructuralFeature setting) {
    boolean placed =
        written.getDiagonal() == DiagonalUse.FIRST || written.getDiagonal() == DiagonalUse.SECOND;
    if (placed && setting == Literals.MODEL15__PLACEMENT) {
      replaced.put(
          Place.of(written, Literals.MODEL15__DIAGONAL), moved.getPlacement().getLiteral());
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
      replaced.put(Place.of(written, setting), value);
    } else {
      added.add(Values.word(setting) + " " + value);
    }
  }

  /** New lines follow the last format, or else the last name after {@code pages}. */
  private List<Edit> withAdditions() {
    List<Edit> edits = new ArrayList<>();
    String lines = added.stream().map(line -> "\n  " + line).collect(Collectors.joining());
    int formats = written.getFormats().size();
    int pages = written.getPages().size();
    if (!lines.isEmpty() && formats > 0) {
      FormatOrder last = written.getFormats().get(formats - 1);
      if (replaced.computeIfPresent(Place.of(last), (place, text) -> text + lines) == null) {
        edits.add(new Edit.InsertAfter(last, lines));
      }
    } else if (!lines.isEmpty()) {
      if (pages == 0 || !WholeSystem.isLinked(written.getPages().get(pages - 1))) {
        throw new Refusal("give " + draft.name() + " a format first");
      }
      replaced.put(
          new Place(written, SystemPackage.Literals.ENCODER__PAGES, pages - 1),
          Syntax.name(written.getPages().get(pages - 1).getName()) + lines);
    }
    replaced.forEach((place, text) -> edits.add(new Edit.Replace(place, text)));
    return edits;
  }
}
