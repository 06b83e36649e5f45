package org.tonebench.audit.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.model.resolve.ChannelPaths;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.signal.Decibels;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.path.RadioPath;

/** Holds the levels of a page's tones against the limits that the radio path assumes. */
final class ToneLevels {
  /** Emphasis that a recorder leaves in, or takes out, tilts by this many dB an octave. */
  private static final double EMPHASIS = 6;

  /** A receiver must take a DTMF tone that is this many percent off (ITU-T Q.24). */
  private static final double KEY_PERCENT = 1.5;

  private final List<String> faults = new ArrayList<>();
  private final List<String> marginal = new ArrayList<>();
  private final List<HeardTone> lost = new ArrayList<>();

  ToneLevels(MeasuredPage measured, CodeMatch match) {
    List<CodeMatch.MatchedTone> tones = match.tones();
    if (tones.size() < 2 || tones.stream().anyMatch(tone -> tone.reading().level().isEmpty())) {
      return;
    }
    if (measured.hasPairedTones()) {
      keys(tones);
    } else {
      sequence(tones, ChannelPaths.of(match.page().channel()));
    }
  }

  /** Why no pager hears one of the tones. */
  List<String> faults() {
    return faults;
  }

  List<String> marginal() {
    return marginal;
  }

  /** The tones that are too weak for a pager, as the path takes them out of a predicted page. */
  List<HeardTone> lost() {
    return lost;
  }

  private void sequence(List<CodeMatch.MatchedTone> tones, RadioPath path) {
    CodeMatch.MatchedTone loud =
        Collections.max(tones, Comparator.comparingDouble(ToneLevels::level));
    CodeMatch.MatchedTone weak =
        Collections.min(tones, Comparator.comparingDouble(ToneLevels::level));
    double twist = level(loud) - level(weak);
    double loss = twist + Math.min(0, path.lossAt(loud.nominal()).value());
    double limit = path.lossLimit().value();
    double octaves =
        Math.abs(Math.log(loud.nominal().hertz() / weak.nominal().hertz()) / Math.log(2));
    String text =
        ToneWording.tone(weak.place(), tones.size())
            + " is "
            + ToneWording.decibels(new Decibels(twist))
            + " weaker than "
            + ToneWording.tone(loud.place(), tones.size())
            + ", and a pager bears a loss of "
            + path.lossLimit();
    if (twist - EMPHASIS * octaves > limit) {
      lost.add(weak.reading().tone());
      faults.add(text);
    } else if (loss > limit) {
      marginal.add(text + "; it sleeps unless the recorder's own emphasis is the cause");
    } else if (loss > PageVerdict.MARGINAL_SHARE * limit) {
      marginal.add(text + ": " + ToneWording.used(loss / limit));
    }
  }

  /**
   * A receiver's rule goes by the keys alone, so these limits make a page no worse than marginal.
   */
  private void keys(List<CodeMatch.MatchedTone> tones) {
    DoubleSummaryStatistics rises =
        IntStream.range(0, tones.size() / 2)
            .mapToDouble(key -> level(tones.get(2 * key + 1)) - level(tones.get(2 * key)))
            .summaryStatistics();
    keyTwist(rises.getMax(), RadioPath.MOST_KEY_RISE, "stronger");
    keyTwist(-rises.getMin(), RadioPath.MOST_KEY_FALL, "weaker");
    double offset =
        Collections.max(tones, Comparator.comparingDouble(tone -> Math.abs(tone.offset())))
            .offset();
    if (Math.abs(offset) > PageVerdict.MARGINAL_SHARE * KEY_PERCENT) {
      marginal.add(
          "a key's tone is "
              + ToneWording.offset(offset)
              + ", and a receiver need accept only "
              + new Tolerance(KEY_PERCENT)
              + ": "
              + ToneWording.used(Math.abs(offset) / KEY_PERCENT));
    }
  }

  private void keyTwist(double twist, Decibels limit, String direction) {
    if (twist > PageVerdict.MARGINAL_SHARE * limit.value()) {
      marginal.add(
          "a key's high tone is "
              + ToneWording.decibels(new Decibels(twist))
              + " "
              + direction
              + " than its low tone, and a receiver bears "
              + limit
              + ": "
              + ToneWording.used(twist / limit.value()));
    }
  }

  private static double level(CodeMatch.MatchedTone tone) {
    return tone.reading().level().orElseThrow().value();
  }
}
