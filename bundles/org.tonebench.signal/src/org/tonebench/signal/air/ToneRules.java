package org.tonebench.signal.air;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tonebench.base.Durations;
import org.tonebench.base.Refusal;
import org.tonebench.signal.DecoderTolerances;
import org.tonebench.signal.Frequency;

/** The limits and the detection rules that tone formats share. */
public final class ToneRules {
  /** A tone that stops for no longer than this, and goes on, is one tone. */
  public static final Duration DROPOUT = Duration.ofMillis(20);

  /**
   * A length that is measured from audio can be this far out. Pagers allow for it, so that a page
   * which lies exactly on a limit is judged alike whether it is predicted or measured.
   */
  public static final Duration MEASURING = Duration.ofMillis(10);

  private static final Frequency LOWEST = new Frequency(20);
  private static final Frequency HIGHEST = new Frequency(48_000);
  private static final Duration SHORTEST = Duration.ofMillis(1);
  private static final Duration LONGEST = Duration.ofMinutes(10);

  private ToneRules() {}

  public static boolean isWithin(Duration time, Duration least, Duration most) {
    return time.compareTo(least) >= 0 && time.compareTo(most) <= 0;
  }

  /** Whether a tone can last this long. */
  public static boolean isLength(Duration time) {
    return isWithin(time, SHORTEST, LONGEST);
  }

  /** Refuses what is no audio tone at all; whether it suits a pager is for the system's checks. */
  public static void requireTone(Frequency tone) {
    if (!(tone.compareTo(LOWEST) >= 0 && tone.compareTo(HIGHEST) <= 0)) {
      throw new Refusal(tone + " is not an audio tone; paging tones lie between 250 and 3500 Hz");
    }
  }

  /** Refuses a time outside its limits, naming it as {@code what}. */
  public static void requireTime(String what, Duration time, Duration least, Duration most) {
    if (!isWithin(time, least, most)) {
      throw new Refusal(
          what
              + " must last from "
              + Durations.text(least)
              + " to "
              + Durations.text(most)
              + ", not "
              + Durations.text(time));
    }
  }

  /** Refuses a tone of no length, or of an absurd one. */
  public static void requireLength(String what, Duration time) {
    requireTime(what, time, SHORTEST, LONGEST);
  }

  /** Refuses the first character of {@code text} that is not among {@code allowed}. */
  public static void requireSymbols(String text, String allowed, String rule) {
    for (int at = 0; at < text.length(); at++) {
      int symbol = text.codePointAt(at);
      if (allowed.indexOf(symbol) < 0) {
        throw new Refusal(rule + ", not '" + Character.toString(symbol) + "'");
      }
    }
  }

  /** The stretches for which a filter tuned to {@code tuned} hears its tone without a break. */
  public static List<HeardTone> through(
      Frequency tuned, Reception heard, DecoderTolerances limits) {
    List<HeardTone> passed = new ArrayList<>(2);
    for (HeardTone tone : heard.tones()) {
      if (limits.accepts(tuned, tone.frequency())) {
        append(passed, new HeardTone(tuned, tone.start(), tone.length()));
      }
    }
    return passed;
  }

  /** Adds a tone, or lengthens the last one where this goes on from it. */
  public static void append(List<HeardTone> tones, HeardTone tone) {
    if (!tones.isEmpty()) {
      HeardTone last = tones.get(tones.size() - 1);
      if (last.frequency().equals(tone.frequency())
          && tone.start().minus(last.end()).compareTo(DROPOUT) <= 0) {
        tones.set(
            tones.size() - 1,
            new HeardTone(last.frequency(), last.start(), tone.end().minus(last.start())));
        return;
      }
    }
    tones.add(tone);
  }

  /**
   * Whether {@code heard} is enough of a tone of length {@code sent} for the pager to accept it.
   */
  public static boolean longEnough(Duration heard, Duration sent, DecoderTolerances limits) {
    double whole = Durations.seconds(sent);
    double allowance = Math.min(Durations.seconds(MEASURING), whole * limits.toneShare() / 10);
    return Durations.seconds(heard) >= whole * limits.toneShare() - allowance - 1e-9;
  }
}
