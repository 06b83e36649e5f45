package org.tonebench.devices.model15.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonebench.devices.dip.DipBanks;
import org.tonebench.model.catalog.CodePlan;
import org.tonebench.model.chart.ToneCharts;
import org.tonebench.model.dip.DipBank;
import org.tonebench.model.dip.DipField;
import org.tonebench.model.dip.DipOption;
import org.tonebench.model.dip.DipUse;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.FormatOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.SwitchedOrder;
import org.tonebench.model.model15.TwoToneOrder;

/**
 * A field of the switch bank as one format of a unit, or the whole unit, uses it.
 *
 * @param owner the format or unit that has the setting
 * @param reader the format that reads it, or the unit
 */
public record SwitchField(DipField dip, DipUse use, EObject owner, EObject reader) {
  public static final DipBank BANK = DipBanks.load(SwitchField.class, "switches.xmi");
  private static final String NO_TONE = "none";
  private static final String SPECIAL = "Special";
  private static final ToneCharts BUILT_IN = ToneCharts.builtIn();
  private static final Map<String, EStructuralFeature> SETTINGS =
      Map.ofEntries(
          Map.entry("F1", Literals.TWO_TONE_ORDER__FIRST_GROUP),
          Map.entry("F2", Literals.TWO_TONE_ORDER__SECOND_GROUP),
          Map.entry("CP", Literals.TWO_TONE_ORDER__PLAN),
          Map.entry("TI", Literals.MODEL15__TIMING),
          Map.entry("RT", Literals.REACH_ORDER__SPEED),
          Map.entry("BP", Literals.MODEL15__POLARITY),
          Map.entry("DT", Literals.MODEL15__DIAGONAL),
          Map.entry("GC", Literals.REACH_ORDER__CALLS),
          Map.entry("DP", Literals.MODEL15__PLACEMENT),
          Map.entry("AP", Literals.MODEL15__AUTO_PAGE),
          Map.entry("AS", Literals.MODEL15__AUTO_SCROLL));
  private static final Map<String, EStructuralFeature> SILENCES =
      Map.of(
          "F1",
          Literals.TWO_TONE_ORDER__FIRST_SILENT,
          "F2",
          Literals.TWO_TONE_ORDER__SECOND_SILENT);

  public static List<SwitchField> of(Model15 unit) {
    return of(unit, unit.getFormats());
  }

  /** The fields that a unit with these formats reads, in the order of the bank. */
  public static List<SwitchField> of(Model15 unit, List<FormatOrder> formats) {
    List<SwitchField> fields = new ArrayList<>();
    for (DipField dip : BANK.getFields()) {
      boolean shared = SETTINGS.get(dip.getName()).getEContainingClass().isInstance(unit);
      for (DipUse use : dip.getUses()) {
        if (use.getFormat() == null) {
          fields.add(new SwitchField(dip, use, unit, unit));
        }
        for (FormatOrder format : formats) {
          if (switchedAs(format).filter(name -> name.equals(use.getFormat())).isPresent()) {
            fields.add(new SwitchField(dip, use, shared ? unit : format, format));
          }
        }
      }
    }
    return fields;
  }

  /** A format's name in the bank's description, if it is set in the field. */
  public static Optional<String> switchedAs(FormatOrder format) {
    if (!(format instanceof SwitchedOrder switched) || switched.isPreset()) {
      return Optional.empty();
    }
    return Optional.of(
        format instanceof TwoToneOrder twoTone ? twoTone.getCapacity().getLiteral() : "reach");
  }

  /** A format of this name in the bank's description, with all of its fields open. */
  public static Optional<FormatOrder> switchedFormat(String name) {
    if (name.equals("reach")) {
      return Optional.of(Model15Factory.eINSTANCE.createReachOrder());
    }
    return Optional.ofNullable(CallCapacity.get(name))
        .filter(capacity -> capacity != CallCapacity.OPEN)
        .map(
            capacity -> {
              TwoToneOrder order = Model15Factory.eINSTANCE.createTwoToneOrder();
              order.setCapacity(capacity);
              return order;
            });
  }

  public EStructuralFeature setting() {
    return SETTINGS.get(dip.getName());
  }

  /** The setting's value as the bank names it; empty while it is open. */
  public Optional<String> value() {
    if (silence().filter(owner::eIsSet).isPresent()) {
      return Optional.of(NO_TONE);
    }
    if (!owner.eIsSet(setting())) {
      return Optional.empty();
    }
    Object value = owner.eGet(setting());
    return Optional.of(
        value instanceof CodePlan plan && SettingWords.isCustom(plan)
            ? SPECIAL
            : SettingWords.text(setting(), value));
  }

  /** Empty while the setting is open, or has no position. */
  public Optional<DipOption> option() {
    return value().flatMap(value -> DipBanks.optionFor(dip, value));
  }

  /** A special plan that has been ordered stays, where the option chooses it. */
  public void choose(DipOption option) {
    if (!value().equals(Optional.of(option.getValue()))) {
      open();
      if (option.getValue().equals(NO_TONE)) {
        owner.eSet(silence().orElseThrow(), true);
      } else {
        owner.eSet(setting(), SettingWords.parse(setting(), option.getValue(), BUILT_IN));
      }
    }
  }

  public void open() {
    owner.eUnset(setting());
    silence().ifPresent(owner::eUnset);
  }

  /** Whether it chooses a plan that the factory has to supply. */
  public boolean isSpecial() {
    return value().equals(Optional.of(SPECIAL));
  }

  /** Its label within a sentence, where only a name keeps its capital. */
  public String label() {
    return dip.getLabel().startsWith("Reach")
        ? dip.getLabel()
        : dip.getLabel().toLowerCase(Locale.ROOT);
  }

  /** "timing NecA". */
  public String describe() {
    return label() + " " + value().orElse("open");
  }

  private Optional<EStructuralFeature> silence() {
    return Optional.ofNullable(SILENCES.get(dip.getName()));
  }
}
