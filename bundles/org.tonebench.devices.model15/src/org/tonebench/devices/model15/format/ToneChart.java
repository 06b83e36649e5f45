package org.tonebench.devices.model15.format;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tonebench.base.Refusal;
import org.tonebench.model.address.Diagonal;
import org.tonebench.model.catalog.ToneGroup;
import org.tonebench.model.chart.TonePair;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.TwoToneTiming;
import org.tonebench.signal.air.PagerCode;
import org.tonebench.signal.twotone.LongToneCode;

/** How one two-tone format numbers its tones. */
interface ToneChart {

  String title();

  String entry();

  int digits();

  /** Whether a number of the right length has tones here. */
  boolean has(String number);

  /** Refuses a number that the chart does not have. */
  PagerCode code(String number, TwoToneTiming timing);

  Optional<String> numberFor(WantedTones wanted);

  /** Every tone that it has, diagonals included. */
  Stream<Frequency> tones();

  /** Equal tones cannot be sent where a diagonal is to replace one, and their group has none. */
  static boolean canSend(TonePair pair, Diagonal diagonal) {
    return !pair.isEqual() || diagonal == Diagonal.NONE || pair.diagonal().isPresent();
  }

  static Stream<Frequency> tonesOf(@Nullable ToneGroup group) {
    return group == null
        ? Stream.of()
        : Stream.concat(
            group.getTones().stream(), Optional.ofNullable(group.getDiagonal()).stream());
  }

  /** What goes out where "no tone" is chosen for either tone: the other, for its usual time. */
  static PagerCode code(
      Optional<Frequency> first, Optional<Frequency> second, TwoToneTiming timing) {
    if (first.isPresent() && second.isPresent()) {
      return new TonePair(first.get(), second.get(), Optional.empty()).code(timing, Diagonal.NONE);
    }
    Frequency tone =
        first
            .or(() -> second)
            .orElseThrow(() -> new Refusal("both tone groups are set to no tone"));
    return new LongToneCode(
        tone,
        TwoToneTiming.unnamed(
            timing.first(),
            timing.gap(),
            timing.second(),
            first.isPresent() ? timing.first() : timing.second()));
  }
}
