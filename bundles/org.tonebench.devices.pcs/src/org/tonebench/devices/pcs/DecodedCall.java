package org.tonebench.devices.pcs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.base.Decimals;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.pcs.personality.DecodeWindows;
import org.tonebench.devices.pcs.personality.PcsFinding;
import org.tonebench.devices.pcs.personality.PcsPersonality;
import org.tonebench.devices.pcs.personality.ProgrammedSlot;
import org.tonebench.devices.pcs.personality.Type99Call;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.receivers.CallKind;
import org.tonebench.model.receivers.EricssonPcs;
import org.tonebench.model.receivers.TableFormat;
import org.tonebench.model.resolve.ChannelGuards;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.air.Guard;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.air.Reception;

/**
 * One call that a radio decodes on one slot, with the address that checks and proofs use for it.
 */
record DecodedCall(ProgrammedSlot slot, Type99Call call, MonitoredAddress monitored) {
  /** When the radio alerts. Equal rules are tested once for all the radios that have them. */
  private record Type99Rule(TableFormat format, PagerCode code, Optional<Guard> guard)
      implements MonitoredAddress.AlertRule {
    @Override
    public boolean answers(Reception heard, DecoderTolerances limits) {
      return ProgrammedSlot.opens(guard, heard.guard())
          && DecodeWindows.of(format, limits).decodedAt(code, heard, limits).isPresent();
    }
  }

  /**
   * Every call of every slot.
   *
   * @param declared the addresses of the groups that name the radio as a member
   */
  static List<DecodedCall> all(
      EricssonPcs radio,
      PcsPersonality personality,
      List<MonitoredAddress> declared,
      ReceiverFindings findings) {
    List<DecodedCall> all = new ArrayList<>();
    Set<EObject> decoded = new HashSet<>();
    for (ProgrammedSlot slot : personality.slots()) {
      for (Type99Call call : slot.channel().isPresent() ? slot.calls() : List.<Type99Call>of()) {
        var rule = new Type99Rule(call.table().format(), call.code(), slot.receiveGuard());
        List<MonitoredAddress> named =
            declared.stream().filter(group -> isCall(group, slot, call)).toList();
        boolean own = call.kind() == CallKind.INDIVIDUAL;
        if (own || named.isEmpty()) {
          Optional<String> group = own ? Optional.empty() : Optional.of(sharedName(slot, call));
          var monitored =
              new MonitoredAddress(
                  radio,
                  slot.channel(),
                  call.table().source(),
                  call.text(),
                  call.code(),
                  group,
                  personality.limits(),
                  rule);
          all.add(new DecodedCall(slot, call, monitored));
        }
        for (MonitoredAddress group : named) {
          decoded.add(group.source());
          var monitored =
              new MonitoredAddress(
                  radio,
                  group.channel(),
                  group.source(),
                  group.text(),
                  call.code(),
                  group.group(),
                  personality.limits(),
                  rule);
          all.add(new DecodedCall(slot, call, monitored));
        }
      }
    }
    declared.stream()
        .filter(group -> !decoded.contains(group.source()))
        .forEach(group -> findings.add(notDecoded(radio, group, all)));
    return all;
  }

  private static boolean isCall(MonitoredAddress group, ProgrammedSlot slot, Type99Call call) {
    return ChannelGuards.meet(group.channel(), slot.channel())
        && group.code().format().equals(call.code().format())
        && group.code().tones().equals(call.code().tones());
  }

  /**
   * Names a group call that no group declares. The name is made of its channel and tones, so every
   * radio that decodes the call gives it the same one.
   */
  private static String sharedName(ProgrammedSlot slot, Type99Call call) {
    return slot.channel().orElseThrow().getName()
        + call.code().tones().stream()
            .map(tone -> "-" + Decimals.text(tone.hertz(), 1, 3))
            .collect(Collectors.joining());
  }

  private static Finding notDecoded(
      EricssonPcs radio, MonitoredAddress group, List<DecodedCall> all) {
    List<String> shared =
        all.stream()
            .filter(
                one ->
                    one.call.kind() != CallKind.INDIVIDUAL
                        && ChannelGuards.meet(group.channel(), one.slot.channel()))
            .map(one -> one.call.title() + " is " + one.call.text())
            .distinct()
            .toList();
    String name = group.group().orElseThrow();
    return Finding.of(
            PcsFinding.PCS_GROUP,
            ModelPlace.of(group.source()),
            radio.getName()
                + " is a member of "
                + name
                + ", but no slot of it decodes "
                + group.text()
                + "; "
                + (shared.isEmpty()
                    ? "it decodes no group call on that channel"
                    : "its " + EnglishText.and(shared)))
        .about(List.of(radio.getName(), name));
  }
}
