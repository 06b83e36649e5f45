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
import org.tonebench.devices.Watch;
import org.tonebench.devices.handset.Faults;
import org.tonebench.devices.handset.Range;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Durations;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * One pager's settings, with the defaults filled in. The maker's description gives none of these
 * figures, so each default is an assumption.
 *
 * @param frames those in which the receiver is on in batch lock
 * @param messageOverhead the bytes that a stored message takes besides its characters
 */
record Eeprom(
    Optional<String> serialNumber,
    Optional<Channel> channel,
    List<Ric> rics,
    SortedSet<Integer> frames,
    BatterySaver saver,
    boolean beep,
    boolean vibrate,
    int lineLength,
    int messageOverhead) {
  private static final Range RIC_SLOTS = Range.whole("the number of RICs", 1, 64);
  private static final Range FRAMES = Range.whole("the number of frames", 1, 8);
  private static final Range LINE_LENGTH = Range.whole("the line length", 1, 80);
  private static final Range OVERHEAD = Range.whole("the message overhead", 1, 1024);
  private static final Range SEARCH =
      Range.whole("the search, in bits,", BatterySaver.RECOGNISED_BITS, BatterySaver.BATCH_BITS);
  private static final Range WARM_UP = new Range("the warm-up", 0, 0.2, 0, " s");

  static Eeprom of(Tla853 pager, List<Watch> plain, WholeSystem system, Faults faults) {
    BiFunction<Range, EAttribute, Optional<Integer>> whole =
        (range, setting) ->
            range.read(pager, setting, TlaFinding.TLA_VALUE, faults).map(Double::intValue);
    List<Ric> rics = rics(plain, whole.apply(RIC_SLOTS, TLA853__RIC_SLOTS).orElse(4), faults);
    SortedSet<Integer> frames = frames(rics, whole.apply(FRAMES, TLA853__FRAMES).orElse(1), faults);
    var saver =
        new BatterySaver(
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
                  Place.of(pager, TLA853__BEEP),
                  pager.getName() + " neither beeps nor vibrates; add 'vibrate on'")
              .as(Severity.WARNING));
    }
    return new Eeprom(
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

  boolean listensFor(Ric ric) {
    return frames.contains(ric.code().frame());
  }

  private static List<Ric> rics(List<Watch> plain, int slots, Faults faults) {
    List<Ric> rics = new ArrayList<>();
    Set<Integer> stored = new HashSet<>();
    for (Watch watch : plain) {
      if (!(watch.code() instanceof PocsagCode code)) {
        refuse(watch, "a TLA 853 decodes only POCSAG", faults);
      } else if (!rics.isEmpty() && code.baud() != rics.get(0).code().baud()) {
        refuse(watch, "its first RIC sets it to " + rics.get(0).code().baud() + " baud", faults);
      } else if (stored.size() == slots && !stored.contains(code.ric())) {
        refuse(
            watch,
            "it holds " + Words.count(slots, "RIC") + "; set 'ric-slots' if yours holds more",
            faults);
      } else {
        stored.add(code.ric());
        rics.add(new Ric(code, watch));
      }
    }
    return rics;
  }

  private static SortedSet<Integer> frames(List<Ric> rics, int most, Faults faults) {
    SortedSet<Integer> frames = new TreeSet<>();
    for (Ric ric : rics) {
      int frame = ric.code().frame();
      if (frames.size() < most) {
        frames.add(frame);
      } else if (!frames.contains(frame)) {
        refuse(
            ric.watch(),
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
        + Words.and(frames.stream().map(Object::toString).toList());
  }

  private static void refuse(Watch watch, String reason, Faults faults) {
    String name = watch.pager().getName();
    faults.add(
        Finding.of(
                TlaFinding.TLA_RIC,
                Place.of(watch.source()),
                name + " cannot listen for " + watch.text() + ": " + reason)
            .about(Stream.concat(Stream.of(name), watch.group().stream()).toList()));
  }
}
