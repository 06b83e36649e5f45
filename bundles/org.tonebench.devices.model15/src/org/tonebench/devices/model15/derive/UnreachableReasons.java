package org.tonebench.devices.model15.derive;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.model15.derive.SwitchCandidates.SwitchCandidate;
import org.tonebench.devices.model15.format.FormatSlot;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.devices.model15.settings.SwitchField;
import org.tonebench.devices.model15.settings.SwitchPositions;
import org.tonebench.model.model15.Model15Factory;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.TwoToneOrder;
import org.tonebench.signal.reach.ReachCode;

/** Says why pagers cannot be reached, or cannot share a unit. */
final class UnreachableReasons {
  private static final int MOST_VALUES = 3;

  private UnreachableReasons() {}

  /** Reads on from the encoder's name. */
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
              SwitchField.switchedFormat("universal").orElseThrow(),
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
    conflict.forEach(paged -> needs.put(paged, needs(coverage.reaching(paged))));
    boolean mixed =
        conflict.stream().anyMatch(paged -> paged.hasCode(ReachCode.class::isInstance))
            && conflict.stream().anyMatch(paged -> paged.hasCode(RequiredTarget::isTwoTone));
    String remedy = mixed ? "; order one of the two formats with 'preset'" : "";
    if (mixed && make == Model15Make.MODEL15R) {
      return "it holds only one format that is set in the field" + remedy;
    }
    for (String aspect : needs.get(conflict.get(0)).keySet()) {
      if (aspect.startsWith("switch") == mixed
          && conflict.stream().allMatch(paged -> needs.get(paged).containsKey(aspect))) {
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

  /**
   * The values that each field and each switch has among some candidates, where all of them use it.
   */
  private static Map<String, Set<String>> needs(List<SwitchCandidate> candidates) {
    List<Map<String, String>> all = candidates.stream().map(UnreachableReasons::aspects).toList();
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

  private static Map<String, String> aspects(SwitchCandidate candidate) {
    Map<String, String> aspects = new LinkedHashMap<>();
    List<SwitchField> fields = SwitchField.of(candidate.unit(), candidate.formats());
    fields.forEach(field -> field.value().ifPresent(value -> aspects.put(field.label(), value)));
    var positions = new SwitchPositions(fields);
    IntStream.rangeClosed(1, SwitchField.BANK.getSwitchCount())
        .forEach(
            number ->
                positions
                    .at(number)
                    .ifPresent(
                        position -> aspects.put("switch " + number + " at", position.toString())));
    return aspects;
  }

  private static String some(Set<String> values) {
    return values.size() <= MOST_VALUES
        ? EnglishText.or(values)
        : String.join(", ", values.stream().limit(MOST_VALUES).toList())
            + " or "
            + EnglishText.count(values.size() - MOST_VALUES, "other");
  }
}
