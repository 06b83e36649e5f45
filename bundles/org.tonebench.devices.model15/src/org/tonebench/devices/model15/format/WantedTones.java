package org.tonebench.devices.model15.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonebench.devices.MonitoredAddress;
import org.tonebench.devices.PagedAddress;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;
import org.tonebench.signal.twotone.TwoToneCode;

/**
 * The one or two tones of a destination, to be found in a chart.
 *
 * @param source the address, whose own capcode is preferred where several have its tones
 */
record WantedTones(List<Frequency> tones, Tolerance tolerance, EObject source) {
  /** A chart's tone may use up this share of a pager's tolerance; the rest is left for drift. */
  private static final double MARGIN = 0.5;

  static Optional<WantedTones> of(PagedAddress destination) {
    PagerCode code = destination.code();
    if (!(code instanceof TwoToneCode || code instanceof LongToneCode)) {
      return Optional.empty();
    }
    Tolerance least = null;
    for (MonitoredAddress monitored : destination.monitoredAddresses()) {
      Tolerance own = monitored.limits().tolerance();
      least = least == null || own.percent() < least.percent() ? own : least;
    }
    return Optional.of(
        new WantedTones(
            code.tones(),
            (least == null ? Tolerance.DEFAULT : least).times(MARGIN),
            destination.source()));
  }

  Frequency first() {
    return tones.get(0);
  }

  Frequency last() {
    return tones.get(tones.size() - 1);
  }

  /** The place of the nearest of {@code among} that a pager on {@code tone} accepts, or -1. */
  int nearest(Frequency tone, List<Frequency> among) {
    int best = -1;
    for (int at = 0; at < among.size(); at++) {
      if (tolerance.accepts(tone, among.get(at))
          && (best < 0 || tone.percentFrom(among.get(at)) < tone.percentFrom(among.get(best)))) {
        best = at;
      }
    }
    return best;
  }

  List<Frequency> lacking(Stream<Frequency> available) {
    List<Frequency> all = available.toList();
    return tones.stream().filter(tone -> nearest(tone, all) < 0).toList();
  }

  /**
   * The last two digits that could have these tones; where a diagonal replaces one tone, both
   * digits are those of the other.
   */
  List<String> digitsIn(List<Frequency> firsts, List<Frequency> seconds) {
    int tens = nearest(first(), firsts);
    int ones = nearest(last(), seconds);
    if (tens < 0 && ones < 0) {
      return List.of();
    }
    return Stream.of("" + tens + ones, "" + tens + tens, "" + ones + ones)
        .filter(digits -> digits.length() == 2)
        .toList();
  }

  /** The first of the numbers whose tones are nearest, if a pager would accept them. */
  Optional<String> best(List<String> numbers, ToneChart chart) {
    String best = null;
    double least = tolerance.percent() + 1e-9;
    for (String number : numbers) {
      double off = percentOff(number, chart);
      if (off < least) {
        least = off;
        best = number;
      }
    }
    return Optional.ofNullable(best);
  }

  private double percentOff(String number, ToneChart chart) {
    List<Frequency> sent =
        chart.has(number) ? chart.code(number, TwoToneTiming.DEFAULT).tones() : List.of();
    return sent.size() != tones.size()
        ? Double.MAX_VALUE
        : Math.max(first().percentFrom(sent.get(0)), last().percentFrom(sent.get(sent.size() - 1)));
  }
}
