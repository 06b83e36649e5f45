package org.tonebench.signal.reach;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tonebench.signal.Decimals;
import org.tonebench.signal.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Timing;
import org.tonebench.signal.track.Phrase;
import org.tonebench.signal.track.PhraseReader;
import org.tonebench.signal.track.Tone;

/** Finds tones that have both Reach's frequencies and its lengths. */
final class ReachReader implements PhraseReader {
  private static final double PERCENT = 1.2;
  private static final double PAIR_LENGTH_SHARE = 0.28;
  private static final double GROUP_LENGTH_SHARE = 0.07;
  private static final double LONGEST_GAP = 0.05;

  /** A tone with another this near may be half of a two-tone page. */
  private static final double ALONE_SECONDS = 0.3;

  @Override
  public Turn turn() {
    return Turn.LISTED_TONES;
  }

  @Override
  public void read(Phrase phrase) {
    for (boolean slow : new boolean[] {false, true}) {
      readPairs(phrase, slow);
    }
    for (List<Tone> run : phrase.runs((one, next) -> next.start() - one.end() < ALONE_SECONDS)) {
      if (run.stream()
          .noneMatch(tone -> tone.length() > ALONE_SECONDS && groupCall(tone).isEmpty())) {
        run.forEach(tone -> groupCall(tone).ifPresent(code -> phrase.report(code, tone, tone)));
      }
    }
  }

  private static void readPairs(Phrase phrase, boolean slow) {
    Timing timing = slow ? ReachPlan.SLOW : ReachPlan.FAST;
    double firstLength = Durations.seconds(timing.first());
    double secondLength = Durations.seconds(timing.second());
    List<Tone> tones = new ArrayList<>(phrase.tones());
    for (int at = 0; at + 1 < tones.size(); at++) {
      Tone first = tones.get(at);
      Tone second = tones.get(at + 1);
      // With no gap, a page may end on the tone that begins the next.
      boolean shared = at + 2 < tones.size() && second.lasts(firstLength + secondLength, 0.1);
      if (!first.lasts(firstLength, PAIR_LENGTH_SHARE)
          || second.start() - first.end() > LONGEST_GAP
          || !shared && !second.lasts(secondLength, PAIR_LENGTH_SHARE)) {
        continue;
      }
      OptionalInt code = capcode(first, second);
      if (code.isPresent()) {
        double end = shared ? second.start() + secondLength : second.end();
        phrase.report(
            new ReachCode(Decimals.padded(code.getAsInt(), 3), slow, false),
            first,
            second.between(second.start(), end));
        tones.set(at + 1, second.between(end, second.end()));
      }
    }
  }

  private static OptionalInt capcode(Tone first, Tone second) {
    for (int code = 0; code < 1000; code++) {
      List<Frequency> pair = ReachPlan.pair(code);
      if (first.percentOff(pair.get(0)) <= PERCENT && second.percentOff(pair.get(1)) <= PERCENT) {
        return OptionalInt.of(code);
      }
    }
    return OptionalInt.empty();
  }

  private static Optional<ReachCode> groupCall(Tone tone) {
    boolean slow = tone.lasts(Durations.seconds(ReachPlan.SLOW.group()), GROUP_LENGTH_SHARE);
    if (slow || tone.lasts(Durations.seconds(ReachPlan.FAST.group()), GROUP_LENGTH_SHARE)) {
      for (int digit = 0; digit < 10; digit++) {
        if (tone.percentOff(ReachPlan.tone(1, digit)) <= PERCENT) {
          return Optional.of(new ReachCode("0" + digit + digit, slow, true));
        }
      }
    }
    return Optional.empty();
  }
}
