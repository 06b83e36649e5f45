package org.tonebench.devices.model15.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.Refusal;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.devices.model15.settings.WrittenModel15;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.model15.DiagonalPlace;
import org.tonebench.model.model15.DiagonalUse;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.SystemPackage;

/** Works out the edits that move one switch, touching only the settings concerned. */
final class SwitchFlip {
  private final EncoderDraft draft;
  private final Model15 written;
  private final Model15 moved;
  private final Set<EObject> changedFormats = new HashSet<>();
  private final Set<EStructuralFeature> changed = new HashSet<>();
  private final List<TextEdit> edits = new ArrayList<>();

  /** The formats and settings that the text does not have yet. */
  private final Model15 added;

  SwitchFlip(EncoderDraft draft, Model15Settings settings, int number) {
    this.draft = draft;
    written = draft.written();
    added = blank();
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
    List<FormatOrder> plain =
        List.copyOf(WrittenModel15.of(new Model15Settings(moved)).getFormats());
    for (int at = 0; at < moved.getFormats().size(); at++) {
      FormatOrder format = moved.getFormats().get(at);
      if (changedFormats.contains(format) || derived && FieldFormats.of(format).isPresent()) {
        write(plain.get(at), draft.origin(draft.unit().getFormats().get(at)));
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
    if (!EcoreUtil.equals(added, blank())) {
      edits.add(new TextEdit.WriteSettings(placeForAdditions(), added, false));
    }
    return List.copyOf(edits);
  }

  private void write(FormatOrder format, Optional<EObject> original) {
    Model15 holder = original.isPresent() ? blank() : added;
    holder.getFormats().add(format);
    original.ifPresent(
        old -> edits.add(new TextEdit.WriteSettings(ModelPlace.of(old), holder, true)));
  }

  private void write(EStructuralFeature setting) {
    boolean placed = SettingSynonyms.placementOf(written.getDiagonal()).isPresent();
    if (placed && setting == Literals.MODEL15__PLACEMENT) {
      edits.add(
          new TextEdit.Replace(
              ModelPlace.of(written, Literals.MODEL15__DIAGONAL),
              moved.getPlacement().getLiteral()));
      if (!written.isSetPlacement()) {
        return;
      }
    }
    if (written.getDiagonal() == DiagonalUse.SECOND
        && setting == Literals.MODEL15__DIAGONAL
        && !written.isSetPlacement()) {
      added.setPlacement(DiagonalPlace.SECOND);
    }
    Object value = moved.eGet(setting);
    if (written.eIsSet(setting)) {
      String word = SettingValues.text(Model15Memory.COMMON.setting(setting), value);
      edits.add(new TextEdit.Replace(ModelPlace.of(written, setting), word));
    } else {
      added.eSet(setting, value);
    }
  }

  /** New lines follow the last format, or else the last name after {@code pages}. */
  private ModelPlace placeForAdditions() {
    int formats = written.getFormats().size();
    int pages = written.getPages().size();
    if (formats > 0) {
      return ModelPlace.of(written.getFormats().get(formats - 1));
    }
    if (pages == 0 || !WholeSystem.isLinked(written.getPages().get(pages - 1))) {
      throw new Refusal("give " + draft.name() + " a format first");
    }
    return new ModelPlace(written, SystemPackage.Literals.ENCODER__PAGES, pages - 1);
  }

  private Model15 blank() {
    Model15 unit = Model15Factory.eINSTANCE.createModel15();
    unit.setMake(written.getMake());
    return unit;
  }
}
