package org.tonebench.devices.pcs.personality;

import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__CHANNEL;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__RECEIVE;
import static org.tonebench.model.receivers.ReceiversPackage.Literals.SLOT__TRANSMIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tonebench.base.Decimals;
import org.tonebench.devices.receiver.ReceiverFindings;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.ModelPlace;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.memory.MemorySetting;
import org.tonebench.model.receivers.Slot;
import org.tonebench.signal.Frequency;

/** The part of the band that a radio is built for, in megahertz. */
public record BandSplit(int from, int to, String antenna) {
  private static final List<BandSplit> ALL =
      List.of(
          new BandSplit(403, 440, "PCNC3C"),
          new BandSplit(440, 470, "PCNC3D"),
          new BandSplit(470, 512, "PCNC3F"));
  private static final MemorySetting BAND = PcsMemory.MAP.setting(SLOT__RECEIVE);
  private static final double RECEIVE_SPREAD_HERTZ = 20e6;

  /** The lowest split that has all the frequencies, if there are any. */
  public static Optional<BandSplit> holding(List<Frequency> frequencies) {
    return ALL.stream()
        .filter(split -> !frequencies.isEmpty() && frequencies.stream().allMatch(split::has))
        .findFirst();
  }

  static void check(List<ProgrammedSlot> slots, ReceiverFindings findings) {
    List<Frequency> fitting = new ArrayList<>();
    SortedSet<Frequency> received = new TreeSet<>();
    boolean warned = false;
    for (ProgrammedSlot slot : slots) {
      Slot source = slot.source();
      ModelPlace place =
          ModelPlace.of(source, source.getReceive() == null ? SLOT__CHANNEL : SLOT__RECEIVE);
      if (fits(slot.receive(), fitting, place, findings)) {
        received.add(slot.receive());
        if (!warned
            && received.last().hertz() - received.first().hertz() > RECEIVE_SPREAD_HERTZ + 1) {
          warned = true;
          findings.add(
              Finding.of(
                      PcsFinding.PCS_BAND,
                      place,
                      "the radio receives from "
                          + received.first()
                          + " to "
                          + received.last()
                          + ", and keeps its full performance only over 20 MHz")
                  .as(Severity.WARNING));
        }
      }
      if (source.getTransmit() != null) {
        fits(source.getTransmit(), fitting, ModelPlace.of(source, SLOT__TRANSMIT), findings);
      }
    }
  }

  /** Adds the frequency to those that share a split, or reports why it cannot be. */
  private static boolean fits(
      Frequency next, List<Frequency> fitting, ModelPlace place, ReceiverFindings findings) {
    if (next.hertz() < BAND.getLeast() || next.hertz() > BAND.getMost()) {
      findings.add(
          PcsFinding.PCS_BAND,
          place,
          next
              + " is outside the Ericsson PCS's band, "
              + megahertz(BAND.getLeast())
              + " to "
              + megahertz(BAND.getMost())
              + " MHz");
      return false;
    }
    if (holding(Stream.concat(fitting.stream(), Stream.of(next)).toList()).isEmpty()) {
      findings.add(
          PcsFinding.PCS_BAND,
          place,
          next
              + " is outside "
              + holding(fitting).orElseThrow()
              + ", the split of the radio's other frequencies");
      return false;
    }
    return fitting.add(next);
  }

  private static String megahertz(double hertz) {
    return Decimals.text(hertz / 1e6, 0, 6);
  }

  private boolean has(Frequency frequency) {
    return frequency.hertz() >= from * 1e6 && frequency.hertz() <= to * 1e6;
  }

  @Override
  public String toString() {
    return from + " to " + to + " MHz";
  }
}
