package org.tonebench.audit.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tonebench.recording.measure.AudioQuality;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.air.HeardPage;
import org.tonebench.signal.track.ToneDetail;

/** What is worth knowing of a page, beyond its verdict. */
public final class PageNotes {
  /** Smaller offsets, in percent, are not worth a remark. */
  public static final double NOTICEABLE = 0.15;

  private static final double NOISY_DECIBELS = 12;

  private PageNotes() {}

  /** The offset that all share, in percent; empty where they differ, or where there is only one. */
  public static OptionalDouble shared(List<Double> offsets) {
    double mean = offsets.stream().mapToDouble(one -> one).average().orElse(0);
    return shared(offsets, Math.max(NOTICEABLE * 2 / 3, Math.abs(mean) / 5));
  }

  /** The same, where they may differ by {@code spread} percent. */
  static OptionalDouble shared(List<Double> offsets, double spread) {
    DoubleSummaryStatistics all = offsets.stream().mapToDouble(one -> one).summaryStatistics();
    return offsets.size() > 1 && all.getMax() - all.getMin() <= spread
        ? OptionalDouble.of(all.getAverage())
        : OptionalDouble.empty();
  }

  /** The clause for an offset that tones share. */
  public static String clock(String subject, double offset) {
    return subject
        + ToneWording.offset(offset)
        + ", so a clock is off: the encoder's or the recorder's";
  }

  /** Whether a clock or one tone is to blame for the offsets. */
  static Optional<String> offsets(CodeMatch match) {
    List<Double> offsets = match.offsets();
    if (offsets.size() < 2 || offsets.stream().allMatch(offset -> Math.abs(offset) < NOTICEABLE)) {
      return Optional.empty();
    }
    OptionalDouble shared = shared(offsets);
    if (shared.isPresent()) {
      return Optional.of(clock("all its tones are ", shared.getAsDouble()));
    }
    CodeMatch.MatchedTone worst =
        Collections.max(match.tones(), Comparator.comparingDouble(one -> Math.abs(one.offset())));
    boolean alone =
        match.tones().stream()
            .filter(tone -> !tone.nominal().equals(worst.nominal()))
            .allMatch(tone -> Math.abs(tone.offset()) < Math.abs(worst.offset()) / 3);
    return alone && Math.abs(worst.offset()) > 2 * NOTICEABLE
        ? Optional.of(
            "one tone is wrong: "
                + worst.nominal()
                + " came as "
                + ToneWording.hertz(worst.reading().tone().frequency())
                + "; look at that tone in the encoder")
        : Optional.empty();
  }

  /** What may be the recorder's fault as well as the transmitter's. */
  public static List<String> recording(MeasuredPage measured) {
    List<String> notes = new ArrayList<>();
    measured
        .heard()
        .flatMap(ToneDetail::of)
        .filter(detail -> !detail.doubts().isEmpty())
        .ifPresent(detail -> notes.add("it is doubtful: " + detail.doubtsText()));
    if (measured.heard().filter(HeardPage::inverted).isPresent()) {
      notes.add("the data is inverted; unless the recorder inverts it, pagers sleep");
    }
    measured
        .quality()
        .filter(quality -> quality.distortion().isPresent())
        .ifPresent(
            quality -> {
              if (quality.isClipped()) {
                notes.add("the recording clips, so its levels are wrong; record more quietly");
              } else if (quality.isOverdriven()) {
                notes.add(
                    "its tones have "
                        + Math.round(quality.distortion().orElse(0))
                        + " % of harmonics, so they are distorted before the recorder");
              }
            });
    measured
        .quality()
        .filter(quality -> !quality.isOverdriven())
        .flatMap(AudioQuality::snr)
        .filter(snr -> snr.value() < NOISY_DECIBELS)
        .ifPresent(
            snr -> notes.add("it is noisy where it was recorded; a pager there may miss it"));
    return notes;
  }
}
