package org.tonebench.signal.pulse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonebench.base.Durations;
import org.tonebench.signal.Frequency;
import org.tonebench.signal.Tolerance;
import org.tonebench.signal.track.MeasuredTone;
import org.tonebench.signal.track.PageDoubt;
import org.tonebench.signal.track.PageEvidence;
import org.tonebench.signal.track.SequenceReader;
import org.tonebench.signal.track.ToneSequence;

/** Counts the breaks in a tone. A digit ends where the tone stays on for longer. */
final class PulseReader implements SequenceReader {
  private static final double LONGEST_BREAK = Durations.seconds(PulseTiming.LONGEST_PULSE) + 0.015;
  private static final double HOLD =
      Durations.seconds(PulseTiming.LONGEST_PULSE.plus(PulseTiming.SHORTEST_HOLD)) / 2;

  /** A dial's breaks are all alike; those of a fading tone are not. */
  private static final double BREAK_SCATTER = 0.012;

  private static final double SLOW_DIGITS = 0.6;
  private static final int FEW_PIECES = 7;
  private static final List<Frequency> DIAL_TONES =
      List.of(new Frequency(2805), new Frequency(1500));

  @Override
  public ReadingOrder readingOrder() {
    return ReadingOrder.KEYED_DIGITS;
  }

  @Override
  public void read(ToneSequence sequence) {
    for (List<MeasuredTone> run :
        sequence.interleavedRuns(
            (one, next) -> one.samePitchAs(next) && next.start() - one.end() <= LONGEST_BREAK)) {
      if (run.size() > PulseCode.FEWEST_DIGITS) {
        code(run)
            .filter(code -> sequence.isOwn(code, run) || isDialled(code, run))
            .ifPresent(code -> sequence.offer(code, run, weigh(sequence, code, run)));
      }
    }
  }

  /**
   * Speech chops a whine into a few pieces, but not on a dial's tone or at its ten pulses a second.
   */
  private static PageEvidence weigh(ToneSequence sequence, PulseCode code, List<MeasuredTone> run) {
    PageEvidence evidence = sequence.weigh(run);
    double pulse = Durations.seconds(code.timing().breakTime().plus(code.timing().makeTime()));
    if (!sequence.isOwn(code, run) && !isOnDialTone(code)) {
      evidence
          .add(PageDoubt.OFF_PITCH, run.size() < FEW_PIECES ? 2 : 1)
          .add(PageDoubt.ODD_LENGTHS, Math.abs(pulse - 0.1) > 0.025 ? 1 : 0)
          .add(PageDoubt.FAINT, sequence.loudness().of(run.get(0).level()) < -15 ? 1 : 0);
    }
    return evidence;
  }

  private static boolean isOnDialTone(PulseCode code) {
    return DIAL_TONES.stream().anyMatch(tone -> Tolerance.DEFAULT.accepts(tone, code.tone()));
  }

  /** Even beeps spell a row of ones. That is dialled only at a dial's pace and on a dial's tone. */
  private static boolean isDialled(PulseCode code, List<MeasuredTone> run) {
    return !code.digits().matches("1+") || run.get(1).length() > SLOW_DIGITS && isOnDialTone(code);
  }

  private static Optional<PulseCode> code(List<MeasuredTone> run) {
    MeasuredTone lead = run.get(0);
    MeasuredTone tail = run.get(run.size() - 1);
    double breakTime =
        IntStream.range(1, run.size())
            .mapToDouble(at -> run.get(at).start() - run.get(at - 1).end())
            .average()
            .orElse(0);
    var digits = new StringBuilder();
    int pulses = 0;
    for (int at = 1; at < run.size(); at++) {
      if (++pulses > 10
          || Math.abs(run.get(at).start() - run.get(at - 1).end() - breakTime) > BREAK_SCATTER) {
        return Optional.empty();
      }
      if (run.get(at).length() >= HOLD) {
        digits.append(pulses % 10);
        pulses = 0;
      }
    }
    if (lead.length() < HOLD
        || pulses > 0
        || digits.length() < PulseCode.FEWEST_DIGITS
        || digits.length() > PulseCode.MOST_DIGITS) {
      return Optional.empty();
    }
    List<MeasuredTone> inner = run.subList(1, run.size() - 1);
    double make =
        inner.stream()
            .mapToDouble(MeasuredTone::length)
            .filter(length -> length < HOLD)
            .average()
            .orElse(0.1 - breakTime);
    double gap =
        inner.stream()
            .mapToDouble(MeasuredTone::length)
            .filter(length -> length >= HOLD)
            .average()
            .orElse(0);
    var timing =
        new PulseTiming(
            pulse(breakTime), pulse(make), hold(gap), hold(lead.length()), hold(tail.length()));
    return Optional.of(new PulseCode(lead.through(tail).frequency(), digits.toString(), timing));
  }

  private static Duration pulse(double seconds) {
    return Durations.rounded(seconds, 10, PulseTiming.SHORTEST_PULSE, PulseTiming.LONGEST_PULSE);
  }

  private static Duration hold(double seconds) {
    return Durations.rounded(seconds, 10, PulseTiming.SHORTEST_HOLD, PulseTiming.LONGEST_HOLD);
  }
}
