package org.tonebench.devices.tla853;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.TLA853__BEEP;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tonebench.base.text.EnglishText;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.memory.MemoryImage;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.devices.receiver.ReceiverMemory;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.receivers.Tla853;
import org.tonebench.model.resolve.WholeSystem;
import org.tonebench.model.system.Channel;
import org.tonebench.signal.pocsag.PocsagCode;

/**
 * All that is programmed into one pager, with the defaults filled in and what is faulty left out.
 *
 * @param frames those in which the receiver is on once it has found the sync word
 */
record TlaEeprom(
    MemoryImage memory,
    Optional<Channel> channel,
    List<StoredRic> rics,
    SortedSet<Integer> frames,
    TlaBatterySaver saver) {
  /**
   * Reads a pager's declaration, and reports what the pager cannot do.
   *
   * @param addresses the pager's own and those of its groups
   */
  static TlaEeprom of(
      Tla853 pager,
      List<MonitoredAddress> addresses,
      WholeSystem system,
      ReceiverFindings findings) {
    var memory = new MemoryImage(TlaMemory.MAP);
    ReceiverMemory.reader(memory, TlaFinding.TLA_VALUE, findings).read(pager);
    List<StoredRic> rics = rics(addresses, memory.whole(TlaMemory.RIC_SLOTS), findings);
    SortedSet<Integer> frames = frames(rics, memory.whole(TlaMemory.FRAMES), findings);
    List<Channel> channels = system.channelsOf(pager);
    if (channels.stream().map(Channel::getFrequency).distinct().count() > 1) {
      findings.add(
          Finding.of(
              TlaFinding.TLA_VALUE,
              ModelPlace.of(pager),
              pager.getName()
                  + " cannot be on "
                  + EnglishText.and(channels.stream().map(Channel::getName).toList())
                  + ": a TLA 853 has a crystal for one frequency"));
    }
    if (!rics.isEmpty()) {
      memory.set(TlaMemory.BIT_RATE, rics.get(0).code().baud());
    }
    if (!memory.isOn(TlaMemory.BEEP) && !memory.isOn(TlaMemory.VIBRATE)) {
      findings.add(
          Finding.of(
                  TlaFinding.TLA_VALUE,
                  ModelPlace.of(pager, TLA853__BEEP),
                  pager.getName() + " neither beeps nor vibrates; add 'vibrate on'")
              .as(Severity.WARNING));
    }
    var saver =
        new TlaBatterySaver(
            memory.whole(TlaMemory.BIT_RATE),
            memory.whole(TlaMemory.SEARCH_BITS),
            memory.time(TlaMemory.WARM_UP));
    return new TlaEeprom(memory, system.channelOf(pager), rics, frames, saver);
  }

  boolean listensFor(StoredRic ric) {
    return frames.contains(ric.code().frame());
  }

  private static List<StoredRic> rics(
      List<MonitoredAddress> addresses, int slots, ReceiverFindings findings) {
    List<StoredRic> rics = new ArrayList<>();
    Set<Integer> stored = new HashSet<>();
    for (MonitoredAddress monitored : addresses) {
      if (!(monitored.code() instanceof PocsagCode code)) {
        reportUnheard(monitored, "a TLA 853 decodes only POCSAG", findings);
      } else if (!rics.isEmpty() && code.baud() != rics.get(0).code().baud()) {
        reportUnheard(
            monitored, "its first RIC sets it to " + rics.get(0).code().baud() + " baud", findings);
      } else if (stored.size() == slots && !stored.contains(code.ric())) {
        reportUnheard(
            monitored,
            "it holds " + EnglishText.count(slots, "RIC") + "; set 'ric-slots' if yours holds more",
            findings);
      } else {
        stored.add(code.ric());
        rics.add(new StoredRic(code, monitored));
      }
    }
    return rics;
  }

  private static SortedSet<Integer> frames(
      List<StoredRic> rics, int most, ReceiverFindings findings) {
    SortedSet<Integer> frames = new TreeSet<>();
    for (StoredRic ric : rics) {
      int frame = ric.code().frame();
      if (frames.size() < most) {
        frames.add(frame);
      } else if (!frames.contains(frame)) {
        reportUnheard(
            ric.monitored(),
            "that is sent in frame "
                + frame
                + ", and its receiver is on only in "
                + framesText(frames)
                + "; use a RIC such as "
                + (ric.code().ric() - frame + frames.first())
                + ", or set 'frames' if yours wakes in more",
            findings);
      }
    }
    return frames;
  }

  static String framesText(SortedSet<Integer> frames) {
    return (frames.size() == 1 ? "frame " : "frames ")
        + EnglishText.and(frames.stream().map(Object::toString).toList());
  }

  private static void reportUnheard(
      MonitoredAddress monitored, String reason, ReceiverFindings findings) {
    String name = monitored.pager().getName();
    findings.add(
        Finding.of(
                TlaFinding.TLA_RIC,
                ModelPlace.of(monitored.source()),
                name + " cannot listen for " + monitored.text() + ": " + reason)
            .about(Stream.concat(Stream.of(name), monitored.group().stream()).toList()));
  }
}
