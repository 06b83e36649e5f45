package org.tonebench.devices.pcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.Watch;
import org.tonebench.devices.handset.Faults;
import org.tonebench.devices.pcs.personality.PcsFinding;
import org.tonebench.devices.pcs.personality.Personality;
import org.tonebench.devices.pcs.personality.Preset;
import org.tonebench.devices.pcs.personality.Type99Call;
import org.tonebench.devices.pcs.personality.Windows;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.receivers.CallKind;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.resolve.Guards;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Acceptance;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.air.Code;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.Reception;

/** One call that a radio decodes on one slot, as the rest of the system sees it. */
record Listening(Preset slot, Type99Call call, Watch watch) {
  /** A value, so that radios which decide alike are tried once. */
  private record Rule(TableFormat format, Code code, Optional<Guard> guard) implements Watch.Rule {
    @Override
    public boolean answers(Reception heard, Acceptance limits) {
      return Preset.opens(guard, heard.guard())
          && Windows.of(format, limits).decodedAt(code, heard, limits).isPresent();
    }
  }

  /**
   * Every call of every slot.
   *
   * @param declared the addresses of the groups that name the radio as a member
   */
  static List<Listening> all(
      EricssonPcs radio, Personality personality, List<Watch> declared, Faults faults) {
    List<Listening> all = new ArrayList<>();
    Set<EObject> decoded = new HashSet<>();
    for (Preset slot : personality.slots()) {
      for (Type99Call call : slot.channel().isPresent() ? slot.calls() : List.<Type99Call>of()) {
        var rule = new Rule(call.table().format(), call.code(), slot.receiveGuard());
        List<Watch> named = declared.stream().filter(group -> isCall(group, slot, call)).toList();
        boolean own = call.kind() == CallKind.INDIVIDUAL;
        if (own || named.isEmpty()) {
          Optional<String> group = own ? Optional.empty() : Optional.of(sharedName(slot, call));
          var watch =
              new Watch(
                  radio,
                  slot.channel(),
                  call.table().source(),
                  call.text(),
                  call.code(),
                  group,
                  personality.limits(),
                  rule);
          all.add(new Listening(slot, call, watch));
        }
        for (Watch group : named) {
          decoded.add(group.source());
          var watch =
              new Watch(
                  radio,
                  group.channel(),
                  group.source(),
                  group.text(),
                  call.code(),
                  group.group(),
                  personality.limits(),
                  rule);
          all.add(new Listening(slot, call, watch));
        }
      }
    }
    declared.stream()
        .filter(group -> !decoded.contains(group.source()))
        .forEach(group -> faults.add(notDecoded(radio, group, all)));
    return all;
  }

  private static boolean isCall(Watch group, Preset slot, Type99Call call) {
    return Guards.meet(group.channel(), slot.channel())
        && group.code().format().equals(call.code().format())
        && group.code().tones().equals(call.code().tones());
  }

  /** Channel and tones name a call that no group declares, so all who share it agree on it. */
  private static String sharedName(Preset slot, Type99Call call) {
    return slot.channel().orElseThrow().getName()
        + call.code().tones().stream()
            .map(tone -> "-" + Decimals.text(tone.hertz(), 1, 3))
            .collect(Collectors.joining());
  }

  private static Finding notDecoded(EricssonPcs radio, Watch group, List<Listening> all) {
    List<String> shared =
        all.stream()
            .filter(
                one ->
                    one.call.kind() != CallKind.INDIVIDUAL
                        && Guards.meet(group.channel(), one.slot.channel()))
            .map(one -> one.call.title() + " is " + one.call.text())
            .distinct()
            .toList();
    String name = group.group().orElseThrow();
    return Finding.of(
            PcsFinding.PCS_GROUP,
            Place.of(group.source()),
            radio.getName()
                + " is a member of "
                + name
                + ", but no slot of it decodes "
                + group.text()
                + "; "
                + (shared.isEmpty()
                    ? "it decodes no group call on that channel"
                    : "its " + Words.and(shared)))
        .about(List.of(radio.getName(), name));
  }
}
