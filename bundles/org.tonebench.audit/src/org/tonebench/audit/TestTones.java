package org.tonebench.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonebench.audit.verdict.PageNotes;
import org.tonebench.audit.verdict.ToneWording;
import org.tonebench.base.text.EnglishText;
import org.tonebench.recording.measure.MeasuredPage;
import org.tonebench.recording.measure.ToneReading;
import org.tonebench.recording.spectrogram.SpectrogramPng;
import org.tonebench.signal.Frequency;

/**
 * The tones of 1000, 500 and 2000 Hz that an encoder sends for setting levels, as they were
 * recorded.
 *
 * @param nominal the pitch that each of the measured tones should have
 * @param alerted the names of the pagers that the tones wake
 */
public record TestTones(MeasuredPage measured, List<Frequency> nominal, List<String> alerted) {
  /** By how many percent each tone is high. */
  public List<Double> offsets() {
    return IntStream.range(0, nominal.size())
        .mapToObj(at -> measured.tones().get(at).percentAbove(nominal.get(at)))
        .toList();
  }

  /** {@code 1000.2 Hz (+0.02 %) at -6.0 dBFS}, for each tone. */
  public List<String> readings() {
    List<String> readings = new ArrayList<>();
    for (int at = 0; at < nominal.size(); at++) {
      ToneReading reading = measured.tones().get(at);
      readings.add(
          ToneWording.hertz(reading.tone().frequency())
              + " ("
              + ToneWording.signed(offsets().get(at), 2)
              + " %)"
              + reading
                  .level()
                  .map(level -> " at " + ToneWording.decibels(level) + "FS")
                  .orElse(""));
    }
    return readings;
  }

  /** What the tones tell, as clauses. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    PageNotes.shared(offsets()).stream()
        .filter(offset -> Math.abs(offset) >= PageNotes.NOTICEABLE)
        .forEach(offset -> notes.add(PageNotes.clock("all three are ", offset)));
    notes.addAll(PageNotes.recording(measured));
    if (!alerted.isEmpty()) {
      notes.add("they wake " + EnglishText.and(alerted));
    }
    return notes;
  }

  /** Their mark on a spectrogram. */
  public SpectrogramPng.MarkedSpan mark() {
    return new SpectrogramPng.MarkedSpan(measured.start(), measured.end(), "test tones");
  }
}
