package org.tonebench.devices.model15.derive;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.derive.SwitchCandidates.SwitchCandidate;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.memory.FieldFormats;
import org.tonebench.devices.model15.memory.Model15Memory;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.model15.CallCapacity;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.signal.reach.ReachCode;

/** Says why pagers cannot be reached, or cannot share a unit. */
final class UnreachableReasons {
  private static final int MOST_VALUES = 3;

  private UnreachableReasons() {}

  /** A clause whose subject is the encoder: "is set to ...". */
  static String unreached(PagedAddress address, Model15Settings settings) {
    if (settings.dialling(address) instanceof DialResult.Unreachable unreachable) {
      return unreachable.reason();
    }
    return "sends its code with a timing that it does not accept"
        + (settings.unit().getTiming() == null ? "" : ", " + settings.unit().getTiming().getName());
  }

  /** Why no setting reaches one pager. */
  static String alone(RequiredTarget paged, EncoderDraft draft, Model15Settings settings) {
    PagedAddress address = paged.addresses().get(0);
    boolean twoTone = RequiredTarget.isTwoTone(address.code());
    if (twoTone
        && draft.written().getFormats().stream().noneMatch(TwoToneOrder.class::isInstance)) {
      FormatSlot universal =
          FormatSlot.of(
              FieldFormats.create(FieldFormats.of(CallCapacity.UNIVERSAL)),
              Model15Factory.eINSTANCE.createModel15());
      if (universal.keysFor(address).isEmpty()) {
        return "not even "
            + universal.whyNot(address)
            + ", can send it; 'format plectron' has the factory supply any tones";
      }
      if (draft.written().getFormats().isEmpty()) {
        return "it accepts "
            + (draft.written().getTiming() == null
                ? "none of the Model 15's timings"
                : "no page with the timing that is written");
      }
    }
    if (!twoTone
        && !(address.code() instanceof ReachCode)
        && !FactoryFormats.canOrder(paged, draft.unit())) {
      return "a " + settings.make() + " cannot be ordered with a format that sends it";
    }
    Optional<TwoToneOrder> open =
        draft.written().getFormats().stream()
            .filter(TwoToneOrder.class::isInstance)
            .map(TwoToneOrder.class::cast)
            .filter(SwitchCandidates::isOpen)
            .findFirst();
    if (twoTone
        && open.isPresent()
        && settings.dialling(address) instanceof DialResult.Unreachable) {
      return "no setting of the " + open.get().getCapacity() + " format sends it";
    }
    return "it " + unreached(address, settings);
  }

  /** Why no one setting reaches all of these, though some setting reaches each. */
  static String together(
      List<RequiredTarget> conflict, CandidateCoverage coverage, Model15Make make) {
    Map<RequiredTarget, Map<String, Set<String>>> needs = new IdentityHashMap<>();

    boolean mixed =
        conflict.stream().anyMatch(paged -> paged.hasCode(ReachCode.class::isInstance))
            && conflict.stream().anyMatch(paged -> paged.hasCode(RequiredTarget::isTwoTone));
    String remedy = mixed ? "; order one of the two formats with 'preset'" : "";
    if (mixed && make == Model15Make.MODEL15R) {
      return "it holds only one format that is set in the field" + remedy;
    }
    // Two formats conflict over a switch; within one format, pagers conflict over a setting.
    conflict.forEach(
        paged ->
            needs.put(
                paged,
                needs(
                    coverage.reaching(paged),
                    mixed ? UnreachableReasons::positions : UnreachableReasons::values)));
    for (String aspect : needs.get(conflict.get(0)).keySet()) {
      if (conflict.stream().allMatch(paged -> needs.get(paged).containsKey(aspect))) {
        Set<String> common = new HashSet<>(needs.get(conflict.get(0)).get(aspect));
        conflict.forEach(paged -> common.retainAll(needs.get(paged).get(aspect)));
        if (common.isEmpty()) {
          return conflict.stream()
              .map(
                  paged ->
                      paged.name() + " needs " + aspect + " " + some(needs.get(paged).get(aspect)))
              .collect(Collectors.joining(", but ", "", remedy));
        }
      }
    }
    return "no one choice of tones, diagonal and timing sends "
        + EnglishText.and(conflict.stream().map(paged -> paged.addresses().get(0).text()).toList())
        + remedy;
  }

  /** For each setting or switch that all these candidates use, the values that they give it. */
  private static Map<String, Set<String>> needs(
      List<SwitchCandidate> candidates, Function<SwitchCandidate, Map<String, String>> aspects) {
    List<Map<String, String>> all = candidates.stream().map(aspects).toList();
    Map<String, Set<String>> needs = new LinkedHashMap<>();
    all.get(0).keySet().stream()
        .filter(aspect -> all.stream().allMatch(each -> each.containsKey(aspect)))
        .forEach(
            aspect ->
                needs.put(
                    aspect,
                    all.stream()
                        .map(each -> each.get(aspect))
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
    return needs;
  }

  private static Map<String, String> values(SwitchCandidate candidate) {
    Map<String, String> values = new LinkedHashMap<>();
    for (SwitchField field : SwitchField.of(candidate.unit(), candidate.formats())) {
      field.choice().ifPresent(choice -> values.put(field.setting().getLabel(), choice.getWord()));
    }
    return values;
  }

  private static Map<String, String> positions(SwitchCandidate candidate) {
    Map<String, String> needed = new LinkedHashMap<>();
    var positions = new SwitchPositions(SwitchField.of(candidate.unit(), candidate.formats()));
    for (int number = 1; number <= Model15Memory.BANK.getSwitchCount(); number++) {
      String name = "switch " + number + " at";
      positions.at(number).ifPresent(position -> needed.put(name, position.toString()));
    }
    return needed;
  }

  private static String some(Set<String> values) {
    return values.size() <= MOST_VALUES
        ? EnglishText.or(values)
        : String.join(", ", values.stream().limit(MOST_VALUES).toList())
            + " or "
            + EnglishText.count(values.size() - MOST_VALUES, "other");
  }
}
