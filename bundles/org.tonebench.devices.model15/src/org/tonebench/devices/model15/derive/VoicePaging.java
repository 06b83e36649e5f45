package org.tonebench.devices.model15.derive;

import java.util.List;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.DialResult;
import org.tonebench.devices.PagedAddress;
import org.tonebench.devices.PagingRequirements;
import org.tonebench.devices.model15.settings.Model15Finding;
import org.tonebench.devices.model15.settings.Model15Settings;
import org.tonebench.model.model15.BusySense;
import org.tonebench.model.model15.GolayOrder;
import org.tonebench.model.model15.HscOrder;
import org.tonebench.model.model15.Model15;
import org.tonebench.model.model15.Model15Make;
import org.tonebench.model.model15.Model15Package.Literals;
import org.tonebench.model.model15.PlectronOrder;

/** What voice pages need: a talk time, and on the 15B the input that holds a pager's mute back. */
final class VoicePaging {
  private VoicePaging() {}

  /** Connects a 15B's busy input where that is open, and warns of what is left wanting. */
  static void review(
      EncoderDraft draft, PagingRequirements requirements, Model15Settings settings) {
    Model15 unit = draft.unit();
    List<String> muted = mutedPagers(draft, requirements, settings);
    if (!muted.isEmpty() && unit.getMake() == Model15Make.MODEL15B) {
      if (!unit.isSetBusyInput()) {
        unit.setBusyInput(BusySense.NORMAL);
      } else if (unit.getBusyInput() == BusySense.NONE) {
        draft.report(
            Model15Finding.MODEL15_VOICE,
            draft.place(unit, Literals.MODEL15__BUSY_INPUT),
            "with no busy input, the unit mutes "
                + EnglishText.and(muted)
                + " when the talk time ends, even while the dispatcher speaks; write 'busy-input normal'");
      }
    }
    if (settings.talkTime().isZero() && (!muted.isEmpty() || ordersTalk(unit))) {
      draft.report(
          Model15Finding.MODEL15_VOICE,
          draft.place(unit, Literals.MODEL15__TALK_TIME),
          draft.name()
              + " has a talk time of 0 s, so "
              + (muted.isEmpty()
                  ? "'talk on' gives no time to speak"
                  : "no voice reaches " + EnglishText.and(muted))
              + "; write one, as in 'talk-time 10 s'"
              + (settings.map().isHardware(Literals.MODEL15__TALK_TIME)
                  ? ", before ordering, since only the factory sets it"
                  : ""));
    }
  }

  /** Those whose page opens the loudspeaker, and is followed by one that closes it. */
  private static List<String> mutedPagers(
      EncoderDraft draft, PagingRequirements requirements, Model15Settings settings) {
    if (draft.formats(GolayOrder.class).isEmpty() && draft.formats(HscOrder.class).isEmpty()) {
      return List.of();
    }
    return requirements.addressesFor(draft.written()).stream()
        .filter(
            address ->
                settings.dialling(address) instanceof DialResult.DialKeys found
                    && settings.entry(found.keys()).orElseThrow().call().muted())
        .map(PagedAddress::name)
        .distinct()
        .toList();
  }

  private static boolean ordersTalk(Model15 unit) {
    return unit.getFormats().stream()
        .anyMatch(
            format ->
                Boolean.TRUE.equals(format.getTalk())
                    || format instanceof PlectronOrder table
                        && table.getCalls().stream()
                            .anyMatch(call -> Boolean.TRUE.equals(call.getTalk())));
  }
}
