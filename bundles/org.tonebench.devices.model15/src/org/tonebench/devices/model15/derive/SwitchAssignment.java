package org.tonebench.devices.model15.derive;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.memory.SettingValues;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.SettingWords;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.catalog.ToneTiming;
import org.tonebench.model.chart.BuiltInCatalog;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.SuggestedFix;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.TwoToneOrder;

/** Makes sure that the DIP switches, or the select codes, can hold the unit's settings. */
final class SwitchAssignment {
  private static final List<EStructuralFeature> TWO_TONE_SETTINGS =
      List.of(Literals.MODEL15__TIMING, Literals.MODEL15__DIAGONAL, Literals.MODEL15__PLACEMENT);

  private SwitchAssignment() {}

  /** Refuses the written values that have no position. */
  static void checkValues(EncoderDraft draft) {
    Model15 unit = draft.unit();
    boolean presetOnly =
        !draft.formats(TwoToneOrder.class).isEmpty()
            && draft.formats(TwoToneOrder.class).stream().allMatch(TwoToneOrder::isPreset);
    ToneTiming timing = unit.getTiming();
    if (timing != null && !presetOnly && !timings().contains(timing)) {
      Optional<ToneTiming> like =
          timings().stream()
              .filter(other -> ToneCharts.valueOf(other).samePairAs(ToneCharts.valueOf(timing)))
              .findFirst();
      ModelPlace place = draft.place(unit, Literals.MODEL15__TIMING);
      Finding finding =
          Finding.of(
              Model15Finding.MODEL15_SETTING,
              place,
              "the Model 15 cannot be set to timing "
                  + timing.getName()
                  + "; "
                  + like.map(other -> other.getName() + " has the same tone lengths and gap")
                      .orElse(
                          "it has "
                              + EnglishText.and(
                                  timings().stream().map(ToneTiming::getName).toList()))
                  + ", and any other needs the format ordered with 'preset'");
      draft.report(
          like.map(
                  other ->
                      finding.with(
                          SuggestedFix.replacing(
                              "Use timing " + other.getName(), place, other.getName())))
              .orElse(finding));
      unit.setTiming(null);
      like.ifPresent(unit::setTiming);
    }
    for (SwitchField field : SwitchField.of(unit)) {
      if (field.owner().eGet(field.feature()) instanceof ToneGroup group
          && field.choice().isEmpty()) {
        draft.refuse(
            field.owner(),
            field.feature(),
            "tone group "
                + group.getName()
                + " has no switch position; order the format with 'preset'");
      }
    }
  }

  /** The timings that can be chosen in the field, in the order of their positions. */
  static List<ToneTiming> timings() {
    return SettingValues.all(Model15Memory.COMMON.setting(Literals.MODEL15__TIMING)).stream()
        .map(ToneTiming.class::cast)
        .toList();
  }

  /** Whether these formats can be in one unit with these settings. */
  static boolean agree(Model15 unit, List<FormatOrder> formats) {
    List<FormatOrder> switched = switched(formats);
    return switched.size() < 2
        || unit.getMake() != Model15Make.MODEL15R
            && new SwitchPositions(SwitchField.of(unit, switched)).conflicts().isEmpty();
  }

  /**
   * Reports the conflicts. Each setting that has no value then gets the one that its switches
   * choose.
   */
  static void complete(EncoderDraft draft) {
    Model15 unit = draft.unit();
    for (TwoToneOrder order : draft.formats(TwoToneOrder.class)) {
      if (order.getCapacity() == CallCapacity.OPEN) {
        order.setCapacity(CallCapacity.THOUSAND);
      }
      if (order.isPreset() && SwitchCandidates.isOpen(order)) {
        draft.refuse(
            order,
            "a preset format needs its plan or its two tone groups, or pagers after 'pages' to"
                + " derive them from");
      }
    }
    if (unit.getMake() == Model15Make.MODEL15R) {
      for (FormatOrder extra : switched(unit.getFormats()).stream().skip(1).toList()) {
        draft.report(
            Model15Finding.SWITCH_CONFLICT,
            draft.place(extra),
            "a Model15R holds one format that is set in the field, and "
                + draft.name()
                + " has "
                + FieldFormats.of(switched(unit.getFormats()).get(0)).orElseThrow().getWord()
                + " already; order this one with 'preset'");
        EcoreUtil.remove(extra);
      }
    }
    dropUnused(draft);
    List<SwitchField> fields = SwitchField.of(unit);
    fields.stream()
        .filter(field -> field.feature() == Literals.MODEL15__TIMING && !field.isSet())
        .forEach(field -> unit.setTiming(BuiltInCatalog.defaultTiming()));
    var positions = new SwitchPositions(fields);
    Set<List<Object>> reported = new HashSet<>();
    positions.conflicts().stream()
        .filter(
            conflict ->
                reported.add(
                    List.of(
                        conflict.earlier().reader(),
                        conflict.later().reader(),
                        conflict.later().dip())))
        .forEach(conflict -> report(draft, conflict));
    List<SwitchField> open =
        fields.stream()
            .filter(field -> !field.isSet() && field.feature() instanceof EReference)
            .toList();
    SwitchPositions.apply(positions.text(), unit);
    open.stream()
        .map(SwitchField::owner)
        .distinct()
        .filter(format -> draft.findings().isEmpty())
        .forEach(
            format ->
                draft.report(
                    Model15Finding.MODEL15_UNSET,
                    draft.place(format),
                    "this format names no plan or tone groups, so it is left at "
                        + EnglishText.and(
                            open.stream()
                                .filter(field -> field.owner() == format)
                                .map(SwitchField::describe)
                                .toList())));
  }

  private static List<FormatOrder> switched(List<FormatOrder> formats) {
    return formats.stream().filter(format -> FieldFormats.of(format).isPresent()).toList();
  }

  private static void dropUnused(EncoderDraft draft) {
    Model15 unit = draft.unit();
    List<EStructuralFeature> read =
        SwitchField.of(unit).stream().map(SwitchField::feature).toList();
    boolean inherited = draft.formats(TwoToneOrder.class).stream().anyMatch(TwoToneOrder::isPreset);
    boolean allKept =
        !unit.getFormats().isEmpty()
            && draft.written().getFormats().size() <= unit.getFormats().size()
            && draft.findings().isEmpty();
    for (EStructuralFeature setting : TWO_TONE_SETTINGS) {
      if (!read.contains(setting)) {
        if (allKept && !inherited && draft.written().eIsSet(setting)) {
          draft.report(
              Model15Finding.MODEL15_NO_EFFECT,
              draft.place(unit, setting),
              "no format of " + draft.name() + " uses its " + SettingWords.word(setting));
        }
        unit.eUnset(setting);
      }
    }
  }

  private static void report(EncoderDraft draft, SwitchPositions.SwitchConflict conflict) {
    List<FormatOrder> formats = draft.unit().getFormats();
    EObject last =
        formats.indexOf(conflict.earlier().reader()) > formats.indexOf(conflict.later().reader())
            ? conflict.earlier().reader()
            : conflict.later().reader();
    draft.report(
        Model15Finding.SWITCH_CONFLICT,
        draft.place(last),
        "switch "
            + conflict.number()
            + " must be at "
            + need(conflict.earlier(), conflict.number())
            + " and at "
            + need(conflict.later(), conflict.number())
            + "; make them agree, or order one of the formats with 'preset'");
  }

  private static String need(SwitchField field, int number) {
    return SwitchPositions.needed(field, number)
        + " for "
        + field.describe()
        + " ("
        + FieldFormats.kindOf((FormatOrder) field.reader()).getWord()
        + ")";
  }
}
