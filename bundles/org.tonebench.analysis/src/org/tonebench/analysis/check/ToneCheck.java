package org.tonebench.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tonebench.analysis.Network;
import org.tonebench.analysis.Target;
import org.tonebench.analysis.falsing.FalsingFinding;
import org.tonebench.analysis.falsing.Vocoding;
import org.tonebench.devices.Destination;
import org.tonebench.model.address.Address;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.finding.Finding;
import org.tonebench.model.finding.Place;
import org.tonebench.model.finding.Severity;
import org.tonebench.model.system.PagingSystem;
import org.tonebench.model.text.Words;
import org.tonebench.signal.Frequency;

/** Checks each address's tones against the audio path. */
final class ToneCheck {
  private static final double LOWEST_HERTZ = 250;
  private static final double HIGHEST_HERTZ = 3500;
  private static final String OUTSIDE = " outside the range of paging tones, 250 to 3500 Hz";

  private ToneCheck() {}

  static List<Finding> run(Network network) {
    List<Finding> found = new ArrayList<>();
    Set<Frequency> catalog =
        network.system().charts().toneGroups().stream()
            .flatMap(ToneCheck::tonesOf)
            .collect(Collectors.toSet());
    for (ToneGroup group : network.system().all(PagingSystem::getToneGroups)) {
      List<Frequency> outside = outside(tonesOf(group));
      if (!outside.isEmpty()) {
        found.add(
            Finding.of(
                    PlanFinding.TONE_RANGE,
                    Place.of(group),
                    "tone group " + group.getName() + " has " + list(outside) + "," + OUTSIDE)
                .as(Severity.WARNING));
      }
    }
    for (Target target : network.targets()) {
      for (Destination address : target.addresses()) {
        List<Frequency> tones = address.code().tones();
        List<Frequency> outside = outside(tones.stream().filter(tone -> !catalog.contains(tone)));
        if (!outside.isEmpty() && address.source() instanceof Address) {
          found.add(
              Finding.of(
                  PlanFinding.TONE_RANGE,
                  Place.of(address.source()),
                  target.name() + " uses " + list(outside) + "," + OUTSIDE));
        }
        if (Vocoding.blurs(address.channel(), address.code())) {
          found.add(
              Finding.of(
                  FalsingFinding.VOCODER_TONES,
                  Place.of(address.source()),
                  "the P25 vocoder turns "
                      + target.name()
                      + "'s page into one tone: "
                      + list(tones)
                      + " both become "
                      + Vocoding.rounded(tones.get(0))));
        }
      }
    }
    return found;
  }

  private static Stream<Frequency> tonesOf(ToneGroup group) {
    return Stream.concat(group.getTones().stream(), Stream.ofNullable(group.getDiagonal()))
        .filter(Objects::nonNull);
  }

  private static List<Frequency> outside(Stream<Frequency> tones) {
    return tones
        .filter(tone -> tone.hertz() < LOWEST_HERTZ || tone.hertz() > HIGHEST_HERTZ)
        .distinct()
        .toList();
  }

  private static String list(List<Frequency> tones) {
    return Words.and(tones.stream().map(Frequency::toString).toList());
  }
}
