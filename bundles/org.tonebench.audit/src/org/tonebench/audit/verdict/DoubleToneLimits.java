package org.tonebench.audit.verdict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonebench.base.Decimals;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.air.HeardTone;
import org.tonebench.signal.fivetone.CallOutCode;
import org.tonebench.signal.fivetone.SirenSignal;

/** Holds the double tone after a call to a siren against the limits of sirens. */
final class DoubleToneLimits {
  private final List<Double> offsets = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> marginal = new ArrayList<>();

  /** It finds nothing where the page is to no siren, or has no double tone. */
  DoubleToneLimits(MeasuredPage measured, Optional<CodeMatch> match) {
    List<ToneReading> heard = measured.doubleTone();
    if (!heard.isEmpty()
        && match.isPresent()
        && match.get().page().code() instanceof CallOutCode call
        && call.siren().isPresent()) {
      SirenSignal signal = call.siren().get();
      pitch("lower", heard.get(0), SirenSignal.COMMON_TONE, SirenSignal.COMMON_SLACK_HERTZ);
      pitch("higher", heard.get(1), signal.tone(), signal.slackHertz());
      time(heard.get(0).tone(), measured.tones().get(measured.tones().size() - 1).tone().end());
    }
  }

  /** By how many percent each of the two tones is high. */
  List<Double> offsets() {
    return offsets;
  }

  /** Why no siren starts. */
  List<String> faults() {
    return faults;
  }

  List<String> marginal() {
    return marginal;
  }

  private void pitch(String which, ToneReading reading, Frequency nominal, double slackHertz) {
    offsets.add(reading.percentAbove(nominal));
    double share = Math.abs(reading.tone().frequency().hertz() - nominal.hertz()) / slackHertz;
    String text =
        "the double tone's "
            + which
            + " tone is "
            + ToneWording.hertz(reading.tone().frequency())
            + ", and a siren takes "
            + nominal
            + " to within "
            + Decimals.text(slackHertz, 0, 0)
            + " Hz";
    if (share > 1) {
      faults.add(text);
    } else if (share > PageVerdict.MARGINAL_SHARE) {
      marginal.add(text + ": " + ToneWording.used(share));
    }
  }

  private void time(HeardTone tone, Duration callEnd) {
    String lasts = "the double tone lasts " + ToneWording.seconds(tone.length()) + ", and ";
    Duration pause = tone.start().minus(callEnd);
    if (tone.length().compareTo(CallOutCode.SHORTEST_DOUBLE_TONE) < 0) {
      faults.add(
          lasts
              + "a siren needs at least "
              + ToneWording.seconds(CallOutCode.SHORTEST_DOUBLE_TONE));
    } else if (tone.length().compareTo(CallOutCode.SURE_DOUBLE_TONE) < 0) {
      marginal.add(lasts + "some sirens need " + ToneWording.seconds(CallOutCode.SURE_DOUBLE_TONE));
    }
    String late = "the double tone begins " + ToneWording.seconds(pause) + " after the five tones";
    if (pause.plus(CallOutCode.SHORTEST_DOUBLE_TONE).compareTo(CallOutCode.LISTENING) > 0) {
      faults.add(late + ", which is too late");
    } else if (pause.plus(CallOutCode.SURE_DOUBLE_TONE).compareTo(CallOutCode.SURE_LISTENING) > 0) {
      marginal.add(late + ", which is too late for some sirens");
    }
  }
}
