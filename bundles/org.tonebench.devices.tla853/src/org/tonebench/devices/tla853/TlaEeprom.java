package org.tonebench.devices.tla853;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__BEEP;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__FRAMES;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__LINE_LENGTH;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__MESSAGE_OVERHEAD;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__RIC_SLOTS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__SEARCH_BITS;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__WARM_UP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.tonebench.base.Durations;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.SettingRange;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * One pager's settings, with the defaults filled in. The maker's description gives none of these
 * figures, so each default is an assumption.
 *
 * @param frames those in which the receiver is on in batch lock
 * @param messageOverhead the bytes that a stored message takes besides its characters
 */
record TlaEeprom(
    Optional<String> serialNumber,
    Optional<Channel> channel,
    List<StoredRic> rics,
    SortedSet<Integer> frames,
    TlaBatterySaver saver,
    boolean beep,
    boolean vibrate,
    int lineLength,
    int messageOverhead) {
  private static final SettingRange RIC_SLOTS = SettingRange.whole("the number of RICs", 1, 64);
  private static final SettingRange FRAMES = SettingRange.whole("the number of frames", 1, 8);
  private static final SettingRange LINE_LENGTH = SettingRange.whole("the line length", 1, 80);
  private static final SettingRange OVERHEAD = SettingRange.whole("the message overhead", 1, 1024);
  private static final SettingRange SEARCH =
      SettingRange.whole(
          "the search, in bits,", TlaBatterySaver.RECOGNISED_BITS, TlaBatterySaver.BATCH_BITS);
  private static final SettingRange WARM_UP = new SettingRange("the warm-up", 0, 0.2, 0, " s");

  static TlaEeprom of(
      Tla853 pager, List<MonitoredAddress> plain, WholeSystem system, ReceiverFindings faults) {
    BiFunction<SettingRange, EAttribute, Optional<Integer>> whole =
        (range, setting) ->
            range.read(pager, setting, TlaFinding.TLA_VALUE, faults).map(Double::intValue);
    List<StoredRic> rics = rics(plain, whole.apply(RIC_SLOTS, TLA853__RIC_SLOTS).orElse(4), faults);
    SortedSet<Integer> frames = frames(rics, whole.apply(FRAMES, TLA853__FRAMES).orElse(1), faults);
    var saver =
        new TlaBatterySaver(
            rics.isEmpty() ? PocsagCode.DEFAULT_BAUD : rics.get(0).code().baud(),
            whole.apply(SEARCH, TLA853__SEARCH_BITS).orElse(32),
            Durations.ofSeconds(
                WARM_UP.read(pager, TLA853__WARM_UP, TlaFinding.TLA_VALUE, faults).orElse(0.01)));
    boolean beep = !Boolean.FALSE.equals(pager.getBeep());
    boolean vibrate = Boolean.TRUE.equals(pager.getVibrate());
    if (!beep && !vibrate) {
      faults.add(
          Finding.of(
                  TlaFinding.TLA_VALUE,
                  ModelPlace.of(pager, TLA853__BEEP),
                  pager.getName() + " neither beeps nor vibrates; add 'vibrate on'")
              .as(Severity.WARNING));
    }
    return new TlaEeprom(
        Optional.ofNullable(pager.getSerialNumber()),
        system.channelOf(pager),
        rics,
        frames,
        saver,
        beep,
        vibrate,
        whole.apply(LINE_LENGTH, TLA853__LINE_LENGTH).orElse(20),
        whole.apply(OVERHEAD, TLA853__MESSAGE_OVERHEAD).orElse(8));
  }

  boolean listensFor(StoredRic ric) {
    return frames.contains(ric.code().frame());
  }

  private static List<StoredRic> rics(
      List<MonitoredAddress> plain, int slots, ReceiverFindings faults) {
    List<StoredRic> rics = new ArrayList<>();
    Set<Integer> stored = new HashSet<>();
    for (MonitoredAddress monitored : plain) {
      if (!(monitored.code() instanceof PocsagCode code)) {
        refuse(monitored, "a TLA 853 decodes only POCSAG", faults);
      } else if (!rics.isEmpty() && code.baud() != rics.get(0).code().baud()) {
        refuse(
            monitored, "its first RIC sets it to " + rics.get(0).code().baud() + " baud", faults);
      } else if (stored.size() == slots && !stored.contains(code.ric())) {
        refuse(
            monitored,
            "it holds " + EnglishText.count(slots, "RIC") + "; set 'ric-slots' if yours holds more",
            faults);
      } else {
        stored.add(code.ric());
        rics.add(new StoredRic(code, monitored));
      }
    }
    return rics;
  }

  private static SortedSet<Integer> frames(
      List<StoredRic> rics, int most, ReceiverFindings faults) {
    SortedSet<Integer> frames = new TreeSet<>();
    for (StoredRic ric : rics) {
      int frame = ric.code().frame();
      if (frames.size() < most) {
        frames.add(frame);
      } else if (!frames.contains(frame)) {
        refuse(
            ric.monitored(),
            "that is sent in frame "
                + frame
                + ", and its receiver is on only in "
                + framesText(frames)
                + "; use a RIC such as "
                + (ric.code().ric() - frame + frames.first())
                + ", or set 'frames' if yours wakes in more",
            faults);
      }
    }
    return frames;
  }

  static String framesText(SortedSet<Integer> frames) {
    return (frames.size() == 1 ? "frame " : "frames ")
        + EnglishText.and(frames.stream().map(Object::toString).toList());
  }

  private static void refuse(MonitoredAddress monitored, String reason, ReceiverFindings faults) {
    String name = monitored.pager().getName();
    faults.add(
        Finding.of(
                TlaFinding.TLA_RIC,
                ModelPlace.of(monitored.source()),
                name + " cannot listen for " + monitored.text() + ": " + reason)
            .about(Stream.concat(Stream.of(name), monitored.group().stream()).toList()));
  }
}
