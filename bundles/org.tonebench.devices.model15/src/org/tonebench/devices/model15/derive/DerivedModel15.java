package org.tonebench.devices.model15.derive;

import java.util.List;
import java.util.Optional;
import org.tonebench.base.Refusal;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.PresetCall;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.TextEdit;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Package.Literals;

/** An encoder with a value for every setting. What is faulty is reported and left out. */
public final class DerivedModel15 {
  private final EncoderDraft draft;
  private final Model15Settings settings;

  /** Keeps what is written, and derives the rest from what it must page. */
  public DerivedModel15(Model15 written, PagingRequirements requirements) {
    draft = new EncoderDraft(written);
    SettingSynonyms.unify(draft);
    Model15Limits.check(draft);
    SwitchAssignment.checkValues(draft);
    PlectronTables.lookUp(draft, requirements);
    var derivation = new SwitchDerivation(draft, requirements);
    derivation.run();
    SwitchAssignment.complete(draft);
    for (FormatOrder format : List.copyOf(draft.unit().getFormats())) {
      OrderedFormat ordered = OrderedFormat.of(format, draft.unit());
      ordered.slots().forEach(slot -> slot.keying().writeDefaults());
      if (ordered instanceof OrderedFormat.FaultyFormat faulty) {
        draft.refuse(format, faulty.reason());
      }
    }
    boolean allKept =
        written.getFormats().size() <= draft.unit().getFormats().size()
            && draft.findings().stream()
                .allMatch(
                    finding ->
                        !finding.isError() || finding.kind() == Model15Finding.MODEL15_CANNOT_PAGE);
    LeadingDigits.assign(draft);
    FixedStacks.fill(draft, requirements, new Model15Settings(draft.unit()));
    LeadingDigits.dropIfAlone(draft.unit());
    settings = new Model15Settings(draft.unit());
    if (allKept) {
      derivation.review(settings);
      derivation.reviewDisplays(settings);
      FixedStacks.review(draft, requirements, settings);
      VoicePaging.review(draft, requirements, settings);
    }
    if (written.getFormats().isEmpty() && written.getPages().isEmpty()) {
      draft.report(
          Model15Finding.MODEL15_UNSET,
          ModelPlace.of(written),
          draft.name() + " can page nobody: give it a 'format', or say whom it 'pages'");
    }
  }

  /** A unit that is known by its settings alone. */
  public static DerivedModel15 of(Model15 unit) {
    return new DerivedModel15(
        unit, new PagingRequirements(List.of(), callee -> List.of(), ToneCharts.builtIn()));
  }

  public Model15Settings settings() {
    return settings;
  }

  public List<Finding> findings() {
    return draft.findings();
  }

  /** The key of each fixed stack, with the place where the stack is written. */
  public List<PresetCall> fixedStacks() {
    return draft.unit().getFixedStacks().stream()
        .map(
            stack ->
                new PresetCall(
                    stack.getLeadingDigit(),
                    "fixed stack " + stack.getLeadingDigit(),
                    Optional.of(draft.place(stack))))
        .toList();
  }

  /**
   * The changes to the written encoder that move one switch.
   *
   * @throws Refusal if the switch makes no difference
   */
  public List<TextEdit> flip(int number) {
    return new SwitchFlip(draft, settings, number).edits();
  }

  /** Its values, each marked as written, derived or the default. */
  public MemoryImage memory() {
    return settings.memory(
        (part, feature) ->
            draft.origin(part).filter(original -> original.eIsSet(feature)).isPresent());
  }

  /** Where the text states a DIP field's value: the unit's setting, or else the allKept format. */
  public Optional<ModelPlace> placeOf(DipField dip) {
    return SwitchField.of(draft.unit()).stream()
        .filter(field -> field.setting() == dip.getSetting())
        .findFirst()
        .map(this::placeOf);
  }

  private ModelPlace placeOf(SwitchField field) {
    if (field.owner() != draft.unit()) {
      return draft.place(field.owner());
    }
    // 'diagonal first' and 'diagonal second' state the placement too.
    boolean implied =
        field.feature() == Literals.MODEL15__PLACEMENT
            && SettingSynonyms.placementOf(draft.written().getDiagonal()).isPresent();
    return draft.place(draft.unit(), implied ? Literals.MODEL15__DIAGONAL : field.feature());
  }
}
